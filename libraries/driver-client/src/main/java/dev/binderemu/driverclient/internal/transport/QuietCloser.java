package dev.binderemu.driverclient.internal.transport;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Closing something whose connection is over either way. */
public final class QuietCloser {
    private QuietCloser() {}

    public static void close(@Nullable Closeable closeable) {
        try {
            if (closeable != null) {
                closeable.close();
            }
        } catch (IOException e) {
            // The descriptor is released even so, and nobody is left to tell.
        }
    }
}
