package dev.binderemu.driverclient.internal.transport;

import java.io.IOException;

/** The driver is there, and said no. The message is its reason. */
public final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String reason) {
        super(reason);
    }
}
