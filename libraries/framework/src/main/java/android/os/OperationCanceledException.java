package android.os;

import java.util.Objects;

/** An operation stopped because its {@link CancellationSignal} was canceled. */
public class OperationCanceledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OperationCanceledException() {
        this(null);
    }

    public OperationCanceledException(String message) {
        super(Objects.requireNonNullElse(message, "The operation has been canceled."));
    }
}
