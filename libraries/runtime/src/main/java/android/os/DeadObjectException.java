package android.os;

/** The object's process is gone. As on Android, a small call that the driver refuses for any reason throws it too. */
public class DeadObjectException extends RemoteException {
    private static final long serialVersionUID = 1L;

    public DeadObjectException() {}

    public DeadObjectException(String message) {
        super(message);
    }
}
