package android.os;

/** A Parcel holds an object of another class than the reader required. */
public class BadTypeParcelableException extends BadParcelableException {
    private static final long serialVersionUID = 1L;

    public BadTypeParcelableException(String message) {
        super(message);
    }
}
