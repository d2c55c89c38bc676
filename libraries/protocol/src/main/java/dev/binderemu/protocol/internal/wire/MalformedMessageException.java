package dev.binderemu.protocol.internal.wire;

/** Bytes from a peer that do not follow the protocol. */
public final class MalformedMessageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedMessageException(String message) {
        super(message);
    }
}
