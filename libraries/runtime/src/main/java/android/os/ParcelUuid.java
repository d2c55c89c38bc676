package android.os;

import java.util.UUID;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A {@link UUID} that is Parcelable. */
public final class ParcelUuid implements Parcelable {
    public static final @NonNull Creator<ParcelUuid> CREATOR = new Creator<>() {
        @Override
        public ParcelUuid createFromParcel(Parcel source) {
            return new ParcelUuid(new UUID(source.readLong(), source.readLong()));
        }

        @Override
        public ParcelUuid[] newArray(int size) {
            return new ParcelUuid[size];
        }
    };

    private final UUID uuid;

    public ParcelUuid(UUID uuid) {
        this.uuid = uuid;
    }

    public static ParcelUuid fromString(String uuid) {
        return new ParcelUuid(UUID.fromString(uuid));
    }

    public UUID getUuid() {
        return uuid;
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeLong(uuid.getMostSignificantBits());
        dest.writeLong(uuid.getLeastSignificantBits());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParcelUuid that && uuid.equals(that.uuid);
    }

    @Override
    public int hashCode() {
        return uuid.hashCode();
    }

    @Override
    public String toString() {
        return uuid.toString();
    }
}
