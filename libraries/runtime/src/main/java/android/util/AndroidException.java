package android.util;

import org.jspecify.annotations.Nullable;

/** The base of Android's checked exceptions. */
public class AndroidException extends Exception {
    private static final long serialVersionUID = 1L;

    public AndroidException() {}

    public AndroidException(String message) {
        super(message);
    }

    public AndroidException(String message, Throwable cause) {
        super(message, cause);
    }

    public AndroidException(Exception cause) {
        super(cause);
    }

    protected AndroidException(
            @Nullable String message,
            @Nullable Throwable cause,
            boolean enableSuppression,
            boolean writableStackTrace) {
        super(message, cause, enableSuppression, writableStackTrace);
    }
}
