package dev.binderemu.runtime.internal.ipc;

import android.os.DeadObjectException;
import android.os.RemoteException;
import android.os.TransactionTooLargeException;
import android.util.Log;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** How a call ends, in libbinder's numbers, and what Android's Java API throws for each. */
final class TransactionStatus {
    static final int OK = 0;
    static final int DEAD_OBJECT = -32;
    static final int UNKNOWN_TRANSACTION = -74;
    static final int BAD_VALUE = -22;
    static final int BAD_TYPE = Integer.MIN_VALUE + 1;
    static final int FAILED_TRANSACTION = Integer.MIN_VALUE + 2;

    /** A call or a reply above this size is logged. */
    static final int LARGE_BYTES = 300 * 1024;

    private static final int PERMISSION_DENIED = -1;
    private static final int NAME_NOT_FOUND = -2;
    private static final int INVALID_OPERATION = -38;
    private static final int BAD_INDEX = -75;
    private static final int UNEXPECTED_NULL = Integer.MIN_VALUE + 8;

    /** The driver does not tell Android why it refused a call, so Android guesses from the size. */
    private static final int BLAMED_ON_SIZE_BYTES = 200 * 1024;

    private TransactionStatus() {}

    /**
     * Returns the checked exception for a status, or throws the unchecked one. The unchecked ones come only from
     * services that are not written in Java.
     *
     * @param why the driver's explanation, which follows Android's own message
     */
    static RemoteException toException(int status, int requestSize, @Nullable String why) {
        return switch (status) {
            case DEAD_OBJECT -> new DeadObjectException(why);
            case FAILED_TRANSACTION -> refused(requestSize, why == null ? "" : ": " + why);
            case PERMISSION_DENIED -> throw new SecurityException();
            case NAME_NOT_FOUND -> throw new NoSuchElementException();
            case BAD_VALUE, BAD_TYPE -> throw new IllegalArgumentException();
            case INVALID_OPERATION -> throw new UnsupportedOperationException();
            case BAD_INDEX -> throw new IndexOutOfBoundsException();
            case UNEXPECTED_NULL -> throw new NullPointerException();
            default -> new RemoteException("Unknown binder error code. 0x" + Integer.toHexString(status));
        };
    }

    private static RemoteException refused(int size, String suffix) {
        Log.e("JavaBinder", "!!! FAILED BINDER TRANSACTION !!!  (parcel size = " + size + ")");
        if (size > BLAMED_ON_SIZE_BYTES) {
            return new TransactionTooLargeException("data parcel size " + size + " bytes" + suffix);
        }
        return new DeadObjectException("Transaction failed on small parcel; remote process probably died, but this"
                + " could also be caused by running out of binder buffer space" + suffix);
    }
}
