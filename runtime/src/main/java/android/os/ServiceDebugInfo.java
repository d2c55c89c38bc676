package android.os;

import org.jspecify.annotations.Nullable;

/** A service's name, and the process that registered it. */
public class ServiceDebugInfo implements Parcelable {
    public static final Parcelable.Creator<ServiceDebugInfo> CREATOR = new Parcelable.Creator<>() {
        @Override
        public ServiceDebugInfo createFromParcel(Parcel in) {
            ServiceDebugInfo info = new ServiceDebugInfo();
            info.readFromParcel(in);
            return info;
        }

        @Override
        public ServiceDebugInfo[] newArray(int size) {
            return new ServiceDebugInfo[size];
        }
    };

    public @Nullable String name;
    public int debugPid;

    @Override
    public final void writeToParcel(Parcel out, int flags) {
        int start = out.dataPosition();
        out.writeInt(0);
        out.writeString(name);
        out.writeInt(debugPid);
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
            name = in.readString();
        }
        if (in.dataPosition() - start < size) {
            debugPid = in.readInt();
        }
        in.setDataPosition(start + size);
    }

    @Override
    public int describeContents() {
        return 0;
    }
}
