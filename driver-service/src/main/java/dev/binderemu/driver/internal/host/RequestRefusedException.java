package dev.binderemu.driver.internal.host;

import dev.binderemu.protocol.internal.abi.Errno;

/** A request or a connection that the host turns down before it reaches the core. */
public final class RequestRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Errno errno;

    RequestRefusedException(Errno errno, String reason) {
        super(reason, null, false, false);
        this.errno = errno;
    }

    Errno errno() {
        return errno;
    }
}
