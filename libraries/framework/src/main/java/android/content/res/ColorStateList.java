package android.content.res;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class ColorStateList {
    ColorStateList() {}
}
