package android.view.textclassifier;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public final class TextLinks {
    private TextLinks() {}
}
