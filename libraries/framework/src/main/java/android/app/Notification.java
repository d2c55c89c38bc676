package android.app;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class Notification {
    public Notification() {}
}
