package android.content;

/** A component that other apps reach by its authority. */
public abstract class ContentProvider {}
