package android.os;

/** A {@link DeadSystemException} for methods that declare none. */
public class DeadSystemRuntimeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeadSystemRuntimeException() {
        super(new DeadSystemException());
    }
}
