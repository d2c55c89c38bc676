package android.os;

import android.util.AndroidRuntimeException;
import org.jspecify.annotations.Nullable;

/** A Parcel's content cannot be turned into the object that was asked for. */
public class BadParcelableException extends AndroidRuntimeException {
    private static final long serialVersionUID = 1L;

    public BadParcelableException(String message) {
        super(message);
    }

    public BadParcelableException(Exception cause) {
        super(cause);
    }

    public BadParcelableException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
