package dev.binderemu.driverclient.internal.descriptor;

import java.io.IOException;

/** A call to the host's kernel failed. */
public final class SystemCallException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String function;
    private final int errno;

    public SystemCallException(String function, int errno, String description) {
        super(function + " failed: " + description);
        this.function = function;
        this.errno = errno;
    }

    public String function() {
        return function;
    }

    public int errno() {
        return errno;
    }
}
