package android.util;

/** Somewhere to write lines of text. */
public interface Printer {
    void println(String line);
}
