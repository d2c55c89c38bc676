package android.view;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public final class Display {
    Display() {}
}
