package android.content;

import android.util.AndroidRuntimeException;

/** A manifest's receiver used its context to bind or to register, neither of which would outlast it. */
public class ReceiverCallNotAllowedException extends AndroidRuntimeException {
    private static final long serialVersionUID = 1L;

    public ReceiverCallNotAllowedException(String msg) {
        super(msg);
    }
}
