package android.graphics.drawable;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public abstract class Drawable {
    public Drawable() {}
}
