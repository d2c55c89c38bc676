package android.os;

/** The driver refused a call of over 200 KiB, most likely because the receiver's buffer had no room for it. */
public class TransactionTooLargeException extends RemoteException {
    private static final long serialVersionUID = 1L;

    public TransactionTooLargeException() {}

    public TransactionTooLargeException(String message) {
        super(message);
    }
}
