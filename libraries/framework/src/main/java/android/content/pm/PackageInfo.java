package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An installed package. The flags of the query decide which of the arrays are filled. */
public class PackageInfo implements Parcelable {
    public static final int REQUESTED_PERMISSION_GRANTED = 2;
    public static final int REQUESTED_PERMISSION_NEVER_FOR_LOCATION = 65536;
    public static final int REQUESTED_PERMISSION_IMPLICIT = 4;
    public static final int INSTALL_LOCATION_AUTO = 0;
    public static final int INSTALL_LOCATION_INTERNAL_ONLY = 1;
    public static final int INSTALL_LOCATION_PREFER_EXTERNAL = 2;

    public static final @NonNull Creator<PackageInfo> CREATOR = Creators.of(PackageInfo::new, PackageInfo[]::new);

    public String packageName;
    public String[] splitNames;

    @Deprecated
    public int versionCode;

    public String versionName;
    public int baseRevisionCode;
    public int[] splitRevisionCodes;
    public String sharedUserId;
    public int sharedUserLabel;
    public ApplicationInfo applicationInfo;
    public long firstInstallTime;
    public long lastUpdateTime;
    public int[] gids;
    public ActivityInfo[] activities;
    public ActivityInfo[] receivers;
    public ServiceInfo[] services;
    public ProviderInfo[] providers;
    public InstrumentationInfo[] instrumentation;
    public PermissionInfo[] permissions;
    public String[] requestedPermissions;
    public int[] requestedPermissionsFlags;

    @Deprecated
    public Signature[] signatures;

    public ConfigurationInfo[] configPreferences;
    public FeatureInfo[] reqFeatures;
    public FeatureGroupInfo[] featureGroups;
    public Attribution @Nullable [] attributions;
    public int installLocation = INSTALL_LOCATION_INTERNAL_ONLY;
    public SigningInfo signingInfo;
    public boolean isApex;

    // Hidden on Android. They are kept so that a value from Android is written back unchanged.
    private int versionCodeMajor;
    private boolean isStub;
    private boolean coreApp;
    private boolean requiredForAllUsers;
    private String restrictedAccountType;
    private String requiredAccountType;
    private String overlayTarget;
    private String overlayCategory;
    private int overlayPriority;
    private boolean overlayIsStatic;
    private int compileSdkVersion;
    private String compileSdkVersionCodename;
    private boolean isActiveApex;

    public PackageInfo() {}

    private PackageInfo(Parcel source) {
        packageName = source.readString8();
        splitNames = source.createString8Array();
        versionCode = source.readInt();
        versionCodeMajor = source.readInt();
        versionName = source.readString8();
        baseRevisionCode = source.readInt();
        splitRevisionCodes = source.createIntArray();
        sharedUserId = source.readString8();
        sharedUserLabel = source.readInt();
        applicationInfo = source.readTypedObject(ApplicationInfo.CREATOR);
        firstInstallTime = source.readLong();
        lastUpdateTime = source.readLong();
        gids = source.createIntArray();
        activities = source.createTypedArray(ActivityInfo.CREATOR);
        receivers = source.createTypedArray(ActivityInfo.CREATOR);
        services = source.createTypedArray(ServiceInfo.CREATOR);
        providers = source.createTypedArray(ProviderInfo.CREATOR);
        instrumentation = source.createTypedArray(InstrumentationInfo.CREATOR);
        permissions = source.createTypedArray(PermissionInfo.CREATOR);
        requestedPermissions = source.createString8Array();
        requestedPermissionsFlags = source.createIntArray();
        signatures = source.createTypedArray(Signature.CREATOR);
        configPreferences = source.createTypedArray(ConfigurationInfo.CREATOR);
        reqFeatures = source.createTypedArray(FeatureInfo.CREATOR);
        featureGroups = source.createTypedArray(FeatureGroupInfo.CREATOR);
        attributions = source.createTypedArray(Attribution.CREATOR);
        installLocation = source.readInt();
        isStub = source.readBoolean();
        coreApp = source.readBoolean();
        requiredForAllUsers = source.readBoolean();
        restrictedAccountType = source.readString8();
        requiredAccountType = source.readString8();
        overlayTarget = source.readString8();
        overlayCategory = source.readString8();
        overlayPriority = source.readInt();
        overlayIsStatic = source.readBoolean();
        compileSdkVersion = source.readInt();
        compileSdkVersionCodename = source.readString8();
        signingInfo = source.readTypedObject(SigningInfo.CREATOR);
        isApex = source.readBoolean();
        isActiveApex = source.readBoolean();
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        // The components share one ApplicationInfo, which is written once.
        boolean squashing = dest.allowSquashing();
        dest.writeString8(packageName);
        dest.writeString8Array(splitNames);
        dest.writeInt(versionCode);
        dest.writeInt(versionCodeMajor);
        dest.writeString8(versionName);
        dest.writeInt(baseRevisionCode);
        dest.writeIntArray(splitRevisionCodes);
        dest.writeString8(sharedUserId);
        dest.writeInt(sharedUserLabel);
        dest.writeTypedObject(applicationInfo, parcelFlags);
        dest.writeLong(firstInstallTime);
        dest.writeLong(lastUpdateTime);
        dest.writeIntArray(gids);
        dest.writeTypedArray(activities, parcelFlags);
        dest.writeTypedArray(receivers, parcelFlags);
        dest.writeTypedArray(services, parcelFlags);
        dest.writeTypedArray(providers, parcelFlags);
        dest.writeTypedArray(instrumentation, parcelFlags);
        dest.writeTypedArray(permissions, parcelFlags);
        dest.writeString8Array(requestedPermissions);
        dest.writeIntArray(requestedPermissionsFlags);
        dest.writeTypedArray(signatures, parcelFlags);
        dest.writeTypedArray(configPreferences, parcelFlags);
        dest.writeTypedArray(reqFeatures, parcelFlags);
        dest.writeTypedArray(featureGroups, parcelFlags);
        dest.writeTypedArray(attributions, parcelFlags);
        dest.writeInt(installLocation);
        dest.writeBoolean(isStub);
        dest.writeBoolean(coreApp);
        dest.writeBoolean(requiredForAllUsers);
        dest.writeString8(restrictedAccountType);
        dest.writeString8(requiredAccountType);
        dest.writeString8(overlayTarget);
        dest.writeString8(overlayCategory);
        dest.writeInt(overlayPriority);
        dest.writeBoolean(overlayIsStatic);
        dest.writeInt(compileSdkVersion);
        dest.writeString8(compileSdkVersionCodename);
        dest.writeTypedObject(signingInfo, parcelFlags);
        dest.writeBoolean(isApex);
        dest.writeBoolean(isActiveApex);
        dest.restoreAllowSquashing(squashing);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    public long getLongVersionCode() {
        return (long) versionCodeMajor << 32 | Integer.toUnsignedLong(versionCode);
    }

    public void setLongVersionCode(long longVersionCode) {
        versionCodeMajor = (int) (longVersionCode >> 32);
        versionCode = (int) longVersionCode;
    }

    @Override
    public String toString() {
        return "PackageInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + packageName + "}";
    }
}
