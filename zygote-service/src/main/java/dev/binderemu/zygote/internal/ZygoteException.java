package dev.binderemu.zygote.internal;

/** A request that the zygote could not honour. The message is one line for the user. */
public final class ZygoteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ZygoteException(String message) {
        super(message);
    }

    public ZygoteException(String message, Throwable cause) {
        super(message, cause);
    }
}
