package android.graphics;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public final class Bitmap {
    Bitmap() {}
}
