package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import java.io.IOException;
import java.util.Objects;

/** A system call that the driver answered with an error. */
public final class DriverErrnoException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Errno errno;

    private DriverErrnoException(String message, Errno errno) {
        super(message);
        this.errno = errno;
    }

    /** Returns the response, unless it is an error. */
    public static MessageReader check(String call, MessageReader response) throws DriverErrnoException {
        if (response.code() == 0) {
            return response;
        }
        Errno errno = Objects.requireNonNullElse(Errno.of(response.code()), Errno.EIO);
        String why = response.text();
        throw new DriverErrnoException(call + " failed with " + errno + (why == null ? "" : ": " + why), errno);
    }

    public Errno errno() {
        return errno;
    }
}
