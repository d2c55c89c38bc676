package android.util;

import org.jspecify.annotations.Nullable;

/** The base of Android's unchecked exceptions. */
public class AndroidRuntimeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AndroidRuntimeException() {}

    public AndroidRuntimeException(@Nullable String message) {
        super(message);
    }

    public AndroidRuntimeException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public AndroidRuntimeException(@Nullable Exception cause) {
        super(cause);
    }
}
