package dev.binderemu.runtime.internal.ipc;

/** Thrown by one of the emulator's own services, to answer with a bare status as a service in C++ does. */
public final class StatusReply extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    private StatusReply(int status) {
        super("status " + status, null, false, false);
        this.status = status;
    }

    /** The answer to a wrong interface token. */
    public static StatusReply badType() {
        return new StatusReply(TransactionStatus.BAD_TYPE);
    }

    /** The answer to arguments that cannot be read. */
    public static StatusReply badValue() {
        return new StatusReply(TransactionStatus.BAD_VALUE);
    }
}
