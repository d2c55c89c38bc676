package android.os;

import dev.binderemu.runtime.internal.parcel.NamedClasses;
import java.util.Objects;

/** Carries an exception that could not cross by itself. Only its class and message arrive. */
public final class ParcelableException extends RuntimeException implements Parcelable {
    public static final Creator<ParcelableException> CREATOR = new Creator<>() {
        @Override
        public ParcelableException createFromParcel(Parcel source) {
            return new ParcelableException(readFromParcel(source));
        }

        @Override
        public ParcelableException[] newArray(int size) {
            return new ParcelableException[size];
        }
    };

    private static final long serialVersionUID = 1L;

    public ParcelableException(Throwable cause) {
        super(cause);
    }

    public <T extends Throwable> void maybeRethrow(Class<T> type) throws T {
        if (type.isInstance(getCause())) {
            throw type.cast(getCause());
        }
    }

    /** Only the platform's own exceptions are made again. Any other becomes a {@code RuntimeException}. */
    public static Throwable readFromParcel(Parcel in) {
        String name = String.valueOf(in.readString());
        String message = in.readString();
        if (NamedClasses.isPlatform(name)) {
            try {
                return Class.forName(name, false, Parcel.class.getClassLoader())
                        .asSubclass(Throwable.class)
                        .getConstructor(String.class)
                        .newInstance(message);
            } catch (ReflectiveOperationException | ClassCastException e) {
                // Then it arrives as an app's exception would.
            }
        }
        return new RuntimeException(name + ": " + message);
    }

    public static void writeToParcel(Parcel out, Throwable throwable) {
        out.writeString(throwable.getClass().getName());
        out.writeString(throwable.getMessage());
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        writeToParcel(dest, Objects.requireNonNull(getCause()));
    }
}
