package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.util.Printer;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;

/** A manifest's {@code <provider>} element. */
public final class ProviderInfo extends ComponentInfo implements Parcelable {
    public static final int FLAG_SINGLE_USER = 1073741824;

    public static final @NonNull Creator<ProviderInfo> CREATOR = Creators.of(ProviderInfo::new, ProviderInfo[]::new);

    public String authority;
    public String readPermission;
    public String writePermission;
    public boolean grantUriPermissions;
    public boolean forceUriPermissions;
    public PatternMatcher[] uriPermissionPatterns;
    public PathPermission[] pathPermissions;
    public boolean multiprocess;
    public int initOrder;
    public int flags;

    @Deprecated
    public boolean isSyncable;

    public ProviderInfo() {}

    public ProviderInfo(ProviderInfo orig) {
        super(orig);
        authority = orig.authority;
        readPermission = orig.readPermission;
        writePermission = orig.writePermission;
        grantUriPermissions = orig.grantUriPermissions;
        forceUriPermissions = orig.forceUriPermissions;
        uriPermissionPatterns = orig.uriPermissionPatterns;
        pathPermissions = orig.pathPermissions;
        multiprocess = orig.multiprocess;
        initOrder = orig.initOrder;
        flags = orig.flags;
        isSyncable = orig.isSyncable;
    }

    private ProviderInfo(Parcel source) {
        super(source);
        authority = source.readString8();
        readPermission = source.readString8();
        writePermission = source.readString8();
        grantUriPermissions = source.readBoolean();
        forceUriPermissions = source.readBoolean();
        uriPermissionPatterns = source.createTypedArray(PatternMatcher.CREATOR);
        pathPermissions = source.createTypedArray(PathPermission.CREATOR);
        multiprocess = source.readBoolean();
        initOrder = source.readInt();
        flags = source.readInt();
        isSyncable = source.readBoolean();
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        super.writeToParcel(dest, parcelFlags);
        dest.writeString8(authority);
        dest.writeString8(readPermission);
        dest.writeString8(writePermission);
        dest.writeBoolean(grantUriPermissions);
        dest.writeBoolean(forceUriPermissions);
        dest.writeTypedArray(uriPermissionPatterns, parcelFlags);
        dest.writeTypedArray(pathPermissions, parcelFlags);
        dest.writeBoolean(multiprocess);
        dest.writeInt(initOrder);
        dest.writeInt(flags);
        dest.writeBoolean(isSyncable);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    public void dump(Printer pw, String prefix) {
        dumpFront(pw, prefix);
        pw.println(prefix + "authority=" + authority);
        pw.println(prefix + "readPermission=" + readPermission);
        pw.println(prefix + "writePermission=" + writePermission);
        dumpBack(pw, prefix);
    }

    @Override
    public String toString() {
        return "ContentProviderInfo{name=" + authority + " className=" + name + "}";
    }
}
