package android.os;

import org.jspecify.annotations.Nullable;

/** An error of a service's own, with a code that reaches the caller. */
public class ServiceSpecificException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int errorCode;

    public ServiceSpecificException(int errorCode, @Nullable String message) {
        super(message);
        this.errorCode = errorCode;
    }

    public ServiceSpecificException(int errorCode) {
        this(errorCode, null);
    }

    @Override
    public String toString() {
        return super.toString() + " (code " + errorCode + ")";
    }
}
