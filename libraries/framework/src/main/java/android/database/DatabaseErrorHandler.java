package android.database;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public interface DatabaseErrorHandler {}
