package android.content;

/** One operation of a provider's batch failed. */
public class OperationApplicationException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int yieldPoints;

    public OperationApplicationException() {
        this(0);
    }

    public OperationApplicationException(int numSuccessfulYieldPoints) {
        this(null, numSuccessfulYieldPoints);
    }

    public OperationApplicationException(String message) {
        this(message, 0);
    }

    public OperationApplicationException(String message, int numSuccessfulYieldPoints) {
        super(message);
        yieldPoints = numSuccessfulYieldPoints;
    }

    public OperationApplicationException(Throwable cause) {
        this(null, cause);
    }

    public OperationApplicationException(String message, Throwable cause) {
        super(message, cause);
        yieldPoints = 0;
    }

    public int getNumSuccessfulYieldPoints() {
        return yieldPoints;
    }
}
