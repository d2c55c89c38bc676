package android.database.sqlite;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public final class SQLiteDatabase {
    public interface CursorFactory {}

    SQLiteDatabase() {}
}
