package android.os;

import org.jspecify.annotations.Nullable;

/** Where a service that is reached by socket listens. */
public class ConnectionInfo implements Parcelable {
    public static final Parcelable.Creator<ConnectionInfo> CREATOR = new Parcelable.Creator<>() {
        @Override
        public ConnectionInfo createFromParcel(Parcel in) {
            ConnectionInfo info = new ConnectionInfo();
            info.readFromParcel(in);
            return info;
        }

        @Override
        public ConnectionInfo[] newArray(int size) {
            return new ConnectionInfo[size];
        }
    };

    public @Nullable String ipAddress;
    public int port;

    @Override
    public final void writeToParcel(Parcel out, int flags) {
        int start = out.dataPosition();
        out.writeInt(0);
        out.writeString(ipAddress);
        out.writeInt(port);
        int end = out.dataPosition();
        out.setDataPosition(start);
        out.writeInt(end - start);
        out.setDataPosition(end);
    }

    public final void readFromParcel(Parcel in) {
        int start = in.dataPosition();
        int size = in.readInt();
        if (size < Integer.BYTES || start > Integer.MAX_VALUE - size) {
            throw new BadParcelableException("A parcelable cannot have the size " + size);
        }
        if (in.dataPosition() - start < size) {
            ipAddress = in.readString();
        }
        if (in.dataPosition() - start < size) {
            port = in.readInt();
        }
        in.setDataPosition(start + size);
    }

    @Override
    public int describeContents() {
        return 0;
    }
}
