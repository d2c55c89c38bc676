package android.os;

import dev.binderemu.runtime.internal.parcel.ParcelSlice;
import org.jspecify.annotations.Nullable;

/** A slot in a structured Parcelable for an extension, which a process can pass on without having its class. */
public final class ParcelableHolder implements Parcelable {
    public static final Creator<ParcelableHolder> CREATOR = new Creator<>() {
        @Override
        public ParcelableHolder createFromParcel(Parcel source) {
            ParcelableHolder holder = new ParcelableHolder(source.readInt());
            holder.readContent(source);
            return holder;
        }

        @Override
        public ParcelableHolder[] newArray(int size) {
            return new ParcelableHolder[size];
        }
    };

    private final int stability;
    private @Nullable Parcelable parcelable;
    private @Nullable ParcelSlice unread;

    public ParcelableHolder(int stability) {
        this.stability = stability;
    }

    @Override
    public int getStability() {
        return stability;
    }

    /** @throws BadParcelableException if the value is less stable than the holder */
    public void setParcelable(@Nullable Parcelable value) {
        if (value != null && value.getStability() < stability) {
            throw new BadParcelableException("A ParcelableHolder of stability " + stability
                    + " cannot hold a Parcelable of stability " + value.getStability());
        }
        if (unread != null) {
            unread.discard();
            unread = null;
        }
        parcelable = value;
    }

    /** @throws BadParcelableException if the content is of another class */
    public <T extends Parcelable> @Nullable T getParcelable(Class<T> type) {
        ParcelSlice bytes = unread;
        if (bytes != null) {
            parcelable = bytes.read(parcel -> parcel.readParcelable(type.getClassLoader(), type));
            bytes.discard();
            unread = null;
        }
        if (parcelable != null && !type.isInstance(parcelable)) {
            throw new BadParcelableException(
                    "The ParcelableHolder holds a " + parcelable.getClass().getName() + ", not a " + type.getName());
        }
        return type.cast(parcelable);
    }

    public void readFromParcel(Parcel parcel) {
        int sent = parcel.readInt();
        if (sent != stability) {
            throw new IllegalArgumentException("Expected stability " + stability + " but got " + sent);
        }
        readContent(parcel);
    }

    private void readContent(Parcel parcel) {
        setParcelable(null);
        int size = parcel.readInt();
        if (size != 0) {
            unread = ParcelSlice.cut(parcel, size);
        }
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        parcel.writeInt(stability);
        int sizeAt = parcel.dataPosition();
        parcel.writeInt(0);
        if (unread != null) {
            unread.appendTo(parcel);
        } else if (parcelable != null) {
            parcel.writeParcelable(parcelable, 0);
        }
        int end = parcel.dataPosition();
        parcel.setDataPosition(sizeAt);
        parcel.writeInt(end - sizeAt - Integer.BYTES);
        parcel.setDataPosition(end);
    }

    @Override
    public int describeContents() {
        if (unread != null) {
            return unread.hasFileDescriptors() ? CONTENTS_FILE_DESCRIPTOR : 0;
        }
        return parcelable == null ? 0 : parcelable.describeContents();
    }
}
