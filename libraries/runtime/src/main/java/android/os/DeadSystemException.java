package android.os;

/** The dead object belonged to the system itself. */
public class DeadSystemException extends DeadObjectException {
    private static final long serialVersionUID = 1L;

    public DeadSystemException() {}
}
