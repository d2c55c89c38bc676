package android.os;

import android.util.AndroidException;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A call to another process did not get through, or its answer did not get back. */
public class RemoteException extends AndroidException {
    private static final long serialVersionUID = 1L;

    public RemoteException() {}

    public RemoteException(String message) {
        super(message);
    }

    public RemoteException(
            @Nullable String message,
            @Nullable Throwable cause,
            boolean enableSuppression,
            boolean writableStackTrace) {
        super(message, cause, enableSuppression, writableStackTrace);
    }

    public RemoteException(Throwable cause) {
        super(cause.getMessage(), cause, true, false);
    }

    /** Always throws. The return type lets a caller write {@code throw e.rethrowAsRuntimeException()}. */
    public @NonNull RuntimeException rethrowAsRuntimeException() {
        throw new RuntimeException(this);
    }

    /** Always throws, and takes a dead object for a dead system. */
    public @NonNull RuntimeException rethrowFromSystemServer() {
        throw this instanceof DeadObjectException ? new DeadSystemRuntimeException() : new RuntimeException(this);
    }
}
