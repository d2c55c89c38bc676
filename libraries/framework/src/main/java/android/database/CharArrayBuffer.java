package android.database;

/** Receives the text of a column. */
public final class CharArrayBuffer {
    public char[] data;
    public int sizeCopied;

    public CharArrayBuffer(int size) {
        this(new char[size]);
    }

    public CharArrayBuffer(char[] buf) {
        data = buf;
    }
}
