package android.util;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/**
 * Android's log, written to standard error as {@code W/Tag: message}. As on a device, every message is written,
 * and the system property {@code log.tag.TAG} only sets what {@link #isLoggable} answers.
 */
public final class Log {
    public static final int VERBOSE = 2;
    public static final int DEBUG = 3;
    public static final int INFO = 4;
    public static final int WARN = 5;
    public static final int ERROR = 6;
    public static final int ASSERT = 7;

    /** By priority. The last one silences a tag. */
    private static final String LETTERS = "??VDIWEFS";

    private Log() {}

    public static int v(String tag, String msg) {
        return println(VERBOSE, tag, msg);
    }

    public static int v(String tag, String msg, Throwable tr) {
        return println(VERBOSE, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int d(String tag, String msg) {
        return println(DEBUG, tag, msg);
    }

    public static int d(String tag, String msg, Throwable tr) {
        return println(DEBUG, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int i(String tag, String msg) {
        return println(INFO, tag, msg);
    }

    public static int i(String tag, String msg, Throwable tr) {
        return println(INFO, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, String msg) {
        return println(WARN, tag, msg);
    }

    public static int w(String tag, String msg, Throwable tr) {
        return println(WARN, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, Throwable tr) {
        return println(WARN, tag, getStackTraceString(tr));
    }

    public static int e(String tag, String msg) {
        return println(ERROR, tag, msg);
    }

    public static int e(String tag, String msg, Throwable tr) {
        return println(ERROR, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(@Nullable String tag, @Nullable String msg) {
        return println(ASSERT, tag, msg);
    }

    public static int wtf(@Nullable String tag, @Nullable String msg, @Nullable Throwable tr) {
        return println(ASSERT, tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(@Nullable String tag, @Nullable Throwable tr) {
        return println(ASSERT, tag, getStackTraceString(tr));
    }

    // Android's Slog and Rlog write through the next four. Their buffers are all one here.

    public static int println_native(int buffer, int priority, String tag, String msg) {
        return println(priority, tag, msg);
    }

    public static int printlns(int buffer, int priority, String tag, String msg, Throwable tr) {
        return println(priority, tag, msg + '\n' + getStackTraceString(tr));
    }

    static int wtf(int buffer, String tag, String msg, Throwable tr, boolean localStack, boolean system) {
        return wtf(tag, msg, localStack ? new Throwable(msg, tr) : tr);
    }

    static void wtfQuiet(int buffer, String tag, String msg, boolean system) {
        wtf(tag, msg);
    }

    public static boolean isLoggable(@Nullable String tag, int level) {
        String setting = System.getProperty("log.tag." + tag, System.getProperty("log.tag", ""));
        char letter = setting.isEmpty() ? 'I' : Character.toUpperCase(setting.charAt(0));
        int least = letter == 'A' ? ASSERT : LETTERS.indexOf(letter);
        return level >= (least < VERBOSE ? INFO : least);
    }

    public static String getStackTraceString(Throwable tr) {
        StringWriter text = new StringWriter();
        if (tr != null) {
            tr.printStackTrace(new PrintWriter(text));
        }
        return text.toString();
    }

    /** Writes each line of the message behind the priority and the tag, and returns how many characters that made. */
    public static int println(int priority, String tag, String msg) {
        if (msg == null) {
            throw new NullPointerException("println needs a message");
        }
        char letter = priority >= VERBOSE && priority <= ASSERT ? LETTERS.charAt(priority) : '?';
        StringBuilder text = new StringBuilder();
        for (String line : msg.split("\r?\n")) {
            text.append(letter).append('/').append(tag).append(": ").append(line);
            text.append(System.lineSeparator());
        }
        System.err.print(text);
        return text.length();
    }
}
