package android.content;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class ContentProviderResult {
    private ContentProviderResult() {}
}
