package dev.binderemu.runtime;

import org.jspecify.annotations.Nullable;

/** A context's driver or service manager cannot be reached. The message is one line that says what to do. */
public final class DeviceUnavailableException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public DeviceUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
