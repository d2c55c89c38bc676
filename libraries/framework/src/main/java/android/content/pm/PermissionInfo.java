package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import dev.binderemu.framework.internal.os.Creators;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <permission>} element. */
public class PermissionInfo extends PackageItemInfo implements Parcelable {
    public static final int PROTECTION_NORMAL = 0;
    public static final int PROTECTION_DANGEROUS = 1;
    public static final int PROTECTION_SIGNATURE = 2;

    @Deprecated
    public static final int PROTECTION_SIGNATURE_OR_SYSTEM = 3;

    public static final int PROTECTION_INTERNAL = 4;
    public static final int PROTECTION_FLAG_PRIVILEGED = 16;

    @Deprecated
    public static final int PROTECTION_FLAG_SYSTEM = 16;

    public static final int PROTECTION_FLAG_DEVELOPMENT = 32;
    public static final int PROTECTION_FLAG_APPOP = 64;
    public static final int PROTECTION_FLAG_PRE23 = 128;
    public static final int PROTECTION_FLAG_INSTALLER = 256;
    public static final int PROTECTION_FLAG_VERIFIER = 512;
    public static final int PROTECTION_FLAG_PREINSTALLED = 1024;
    public static final int PROTECTION_FLAG_SETUP = 2048;
    public static final int PROTECTION_FLAG_INSTANT = 4096;
    public static final int PROTECTION_FLAG_RUNTIME_ONLY = 8192;

    @Deprecated
    public static final int PROTECTION_MASK_BASE = 15;

    @Deprecated
    public static final int PROTECTION_MASK_FLAGS = 65520;

    public static final int FLAG_COSTS_MONEY = 0x1;
    public static final int FLAG_HARD_RESTRICTED = 0x4;
    public static final int FLAG_SOFT_RESTRICTED = 0x8;
    public static final int FLAG_IMMUTABLY_RESTRICTED = 0x10;
    public static final int FLAG_INSTALLED = 0x40000000;

    public static final @NonNull Creator<PermissionInfo> CREATOR =
            Creators.of(PermissionInfo::new, PermissionInfo[]::new);

    @Deprecated
    public int protectionLevel;

    public int flags;
    public @Nullable String group;
    public int descriptionRes;
    public @Nullable CharSequence nonLocalizedDescription;

    // Hidden on Android. They are kept so that a value from Android is written back unchanged.
    private String backgroundPermission;
    private int requestRes;
    private Set<String> knownCerts = Set.of();

    @Deprecated
    public PermissionInfo() {}

    @Deprecated
    public PermissionInfo(@NonNull PermissionInfo orig) {
        super(orig);
        protectionLevel = orig.protectionLevel;
        flags = orig.flags;
        group = orig.group;
        backgroundPermission = orig.backgroundPermission;
        descriptionRes = orig.descriptionRes;
        requestRes = orig.requestRes;
        nonLocalizedDescription = orig.nonLocalizedDescription;
        knownCerts = orig.knownCerts;
    }

    private PermissionInfo(Parcel source) {
        super(source);
        protectionLevel = source.readInt();
        flags = source.readInt();
        group = source.readString8();
        backgroundPermission = source.readString8();
        descriptionRes = source.readInt();
        requestRes = source.readInt();
        nonLocalizedDescription = TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(source);
        knownCerts = InfoParcels.readStrings(source);
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        super.writeToParcel(dest, parcelFlags);
        dest.writeInt(protectionLevel);
        dest.writeInt(flags);
        dest.writeString8(group);
        dest.writeString8(backgroundPermission);
        dest.writeInt(descriptionRes);
        dest.writeInt(requestRes);
        TextUtils.writeToParcel(nonLocalizedDescription, dest, parcelFlags);
        InfoParcels.writeStrings(dest, knownCerts);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    public int getProtection() {
        return protectionLevel & PROTECTION_MASK_BASE;
    }

    public int getProtectionFlags() {
        return protectionLevel & ~PROTECTION_MASK_BASE;
    }

    public @Nullable CharSequence loadDescription(@NonNull PackageManager pm) {
        return nonLocalizedDescription != null || descriptionRes == 0
                ? nonLocalizedDescription
                : pm.getText(packageName, descriptionRes, null);
    }

    @Override
    public String toString() {
        return "PermissionInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + name + "}";
    }
}
