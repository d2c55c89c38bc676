package dev.binderemu.runtime.internal.app;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A JVM's answer to its {@link Specialization}: why the app cannot start, or nothing if it can. It stands between two
 * NULs on standard error, after whatever the JVM itself printed and before any of the app's code has run.
 */
public final class StartResult {
    private static final char MARK = 0;

    private StartResult() {}

    static void accept(PrintStream err) {
        refuse(err, "");
    }

    static void refuse(PrintStream err, String why) {
        StringBuilder marked = new StringBuilder().append(MARK).append(why.replace(MARK, ' '));
        err.writeBytes(marked.append(MARK).toString().getBytes(StandardCharsets.UTF_8));
        err.flush();
    }

    /**
     * Reads up to the end of the result, and hands on what came before it.
     *
     * @return why the app cannot start
     * @throws EOFException if the JVM ended without one
     */
    public static Optional<String> read(InputStream err, OutputStream before) throws IOException {
        copyToMark(err, before);
        ByteArrayOutputStream why = new ByteArrayOutputStream();
        copyToMark(err, why);
        return why.size() == 0 ? Optional.empty() : Optional.of(why.toString(StandardCharsets.UTF_8));
    }

    private static void copyToMark(InputStream from, OutputStream to) throws IOException {
        for (int next = from.read(); next != MARK; next = from.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            to.write(next);
        }
    }
}
