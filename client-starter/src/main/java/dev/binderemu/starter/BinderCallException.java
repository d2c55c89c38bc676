package dev.binderemu.starter;

import android.os.RemoteException;

/** A {@link RemoteException}, for a method that does not declare one. */
public final class BinderCallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RemoteException failure;

    public BinderCallException(String message, RemoteException cause) {
        super(message, cause);
        this.failure = cause;
    }

    /** What Android would have thrown, such as a {@code DeadObjectException}. */
    @Override
    public RemoteException getCause() {
        return failure;
    }
}
