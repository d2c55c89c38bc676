package android.os;

import org.jspecify.annotations.NonNull;

/** An object that writes itself to a Parcel. Its class has a public static {@link Creator} called {@code CREATOR}. */
public interface Parcelable {
    /** The object is a call's result, so it may release what it holds once it is written. */
    int PARCELABLE_WRITE_RETURN_VALUE = 1;

    int PARCELABLE_STABILITY_LOCAL = 0;
    int PARCELABLE_STABILITY_VINTF = 1;

    /** The bit of {@link #describeContents()} for an object that writes a descriptor. */
    int CONTENTS_FILE_DESCRIPTOR = 1;

    int describeContents();

    default int getStability() {
        return PARCELABLE_STABILITY_LOCAL;
    }

    void writeToParcel(@NonNull Parcel dest, int flags);

    /** Reads what {@link Parcelable#writeToParcel} wrote. */
    interface Creator<T> {
        T createFromParcel(Parcel source);

        T[] newArray(int size);
    }

    /** A creator that is told the class loader that its caller was given. */
    interface ClassLoaderCreator<T> extends Creator<T> {
        T createFromParcel(Parcel source, ClassLoader loader);
    }
}
