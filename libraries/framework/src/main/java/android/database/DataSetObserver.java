package android.database;

/** Learns that the rows of a {@link Cursor} have changed. */
public abstract class DataSetObserver {
    public void onChanged() {}

    public void onInvalidated() {}
}
