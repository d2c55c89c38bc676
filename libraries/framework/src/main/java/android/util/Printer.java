package android.util;

/** Takes text a line at a time. */
public interface Printer {
    void println(String line);
}
