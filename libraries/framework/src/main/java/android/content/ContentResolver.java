package android.content;

/** An app's way to content providers. */
public abstract class ContentResolver {}
