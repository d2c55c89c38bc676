package android.os;

/** For a Parcelable to throw when a Parcel does not hold what it should. */
public class ParcelFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ParcelFormatException() {}

    public ParcelFormatException(String reason) {
        super(reason);
    }
}
