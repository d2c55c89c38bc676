package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.Printer;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;

/** A manifest's {@code <service>} element. */
public class ServiceInfo extends ComponentInfo implements Parcelable {
    public static final int FLAG_STOP_WITH_TASK = 1;
    public static final int FLAG_ISOLATED_PROCESS = 2;
    public static final int FLAG_EXTERNAL_SERVICE = 4;
    public static final int FLAG_USE_APP_ZYGOTE = 8;
    public static final int FLAG_ALLOW_SHARED_ISOLATED_PROCESS = 16;
    public static final int FLAG_SINGLE_USER = 1073741824;

    @Deprecated
    public static final int FOREGROUND_SERVICE_TYPE_NONE = 0;

    public static final int FOREGROUND_SERVICE_TYPE_DATA_SYNC = 0x1;
    public static final int FOREGROUND_SERVICE_TYPE_MEDIA_PLAYBACK = 0x2;
    public static final int FOREGROUND_SERVICE_TYPE_PHONE_CALL = 0x4;
    public static final int FOREGROUND_SERVICE_TYPE_LOCATION = 0x8;
    public static final int FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE = 0x10;
    public static final int FOREGROUND_SERVICE_TYPE_MEDIA_PROJECTION = 0x20;
    public static final int FOREGROUND_SERVICE_TYPE_CAMERA = 0x40;
    public static final int FOREGROUND_SERVICE_TYPE_MICROPHONE = 0x80;
    public static final int FOREGROUND_SERVICE_TYPE_HEALTH = 0x100;
    public static final int FOREGROUND_SERVICE_TYPE_REMOTE_MESSAGING = 0x200;
    public static final int FOREGROUND_SERVICE_TYPE_SYSTEM_EXEMPTED = 0x400;
    public static final int FOREGROUND_SERVICE_TYPE_SHORT_SERVICE = 0x800;
    public static final int FOREGROUND_SERVICE_TYPE_SPECIAL_USE = 0x40000000;
    public static final int FOREGROUND_SERVICE_TYPE_MANIFEST = -1;

    public static final @NonNull Creator<ServiceInfo> CREATOR = Creators.of(ServiceInfo::new, ServiceInfo[]::new);

    public String permission;
    public int flags;

    /** Hidden on Android. */
    public int mForegroundServiceType;

    public ServiceInfo() {}

    public ServiceInfo(ServiceInfo orig) {
        super(orig);
        permission = orig.permission;
        flags = orig.flags;
        mForegroundServiceType = orig.mForegroundServiceType;
    }

    private ServiceInfo(Parcel source) {
        super(source);
        permission = source.readString8();
        flags = source.readInt();
        mForegroundServiceType = source.readInt();
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        super.writeToParcel(dest, parcelFlags);
        dest.writeString8(permission);
        dest.writeInt(flags);
        dest.writeInt(mForegroundServiceType);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    public int getForegroundServiceType() {
        return mForegroundServiceType;
    }

    public void dump(Printer pw, String prefix) {
        dumpFront(pw, prefix);
        pw.println(prefix + "permission=" + permission);
        pw.println(prefix + "flags=" + flags);
        dumpBack(pw, prefix);
    }

    @Override
    public String toString() {
        return "ServiceInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + name + "}";
    }
}
