package android.content.pm;

import android.content.Context;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Printer;
import android.util.SparseArray;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.os.Creators;
import java.text.Collator;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <application>} element, and the uid that the app was given. */
@SuppressWarnings("checkstyle:MethodLength") // Android's parcel has this many fields, and each takes a line.
public class ApplicationInfo extends PackageItemInfo implements Parcelable {
    public static final int FLAG_SYSTEM = 0x1;
    public static final int FLAG_DEBUGGABLE = 0x2;
    public static final int FLAG_HAS_CODE = 0x4;
    public static final int FLAG_PERSISTENT = 0x8;
    public static final int FLAG_FACTORY_TEST = 0x10;
    public static final int FLAG_ALLOW_TASK_REPARENTING = 0x20;
    public static final int FLAG_ALLOW_CLEAR_USER_DATA = 0x40;
    public static final int FLAG_UPDATED_SYSTEM_APP = 0x80;
    public static final int FLAG_TEST_ONLY = 0x100;
    public static final int FLAG_SUPPORTS_SMALL_SCREENS = 0x200;
    public static final int FLAG_SUPPORTS_NORMAL_SCREENS = 0x400;
    public static final int FLAG_SUPPORTS_LARGE_SCREENS = 0x800;
    public static final int FLAG_RESIZEABLE_FOR_SCREENS = 0x1000;

    @Deprecated
    public static final int FLAG_SUPPORTS_SCREEN_DENSITIES = 0x2000;

    public static final int FLAG_VM_SAFE_MODE = 0x4000;
    public static final int FLAG_ALLOW_BACKUP = 0x8000;
    public static final int FLAG_KILL_AFTER_RESTORE = 0x10000;
    public static final int FLAG_RESTORE_ANY_VERSION = 0x20000;
    public static final int FLAG_EXTERNAL_STORAGE = 0x40000;
    public static final int FLAG_SUPPORTS_XLARGE_SCREENS = 0x80000;
    public static final int FLAG_LARGE_HEAP = 0x100000;
    public static final int FLAG_STOPPED = 0x200000;
    public static final int FLAG_SUPPORTS_RTL = 0x400000;
    public static final int FLAG_INSTALLED = 0x800000;
    public static final int FLAG_IS_DATA_ONLY = 0x1000000;

    @Deprecated
    public static final int FLAG_IS_GAME = 0x2000000;

    public static final int FLAG_FULL_BACKUP_ONLY = 0x4000000;
    public static final int FLAG_USES_CLEARTEXT_TRAFFIC = 0x8000000;
    public static final int FLAG_EXTRACT_NATIVE_LIBS = 0x10000000;
    public static final int FLAG_HARDWARE_ACCELERATED = 0x20000000;
    public static final int FLAG_SUSPENDED = 0x40000000;
    public static final int FLAG_MULTIARCH = 0x80000000;
    public static final int CATEGORY_UNDEFINED = -1;
    public static final int CATEGORY_GAME = 0;
    public static final int CATEGORY_AUDIO = 1;
    public static final int CATEGORY_VIDEO = 2;
    public static final int CATEGORY_IMAGE = 3;
    public static final int CATEGORY_SOCIAL = 4;
    public static final int CATEGORY_NEWS = 5;
    public static final int CATEGORY_MAPS = 6;
    public static final int CATEGORY_PRODUCTIVITY = 7;
    public static final int CATEGORY_ACCESSIBILITY = 8;
    public static final int GWP_ASAN_DEFAULT = -1;
    public static final int GWP_ASAN_NEVER = 0;
    public static final int GWP_ASAN_ALWAYS = 1;
    public static final int MEMTAG_DEFAULT = -1;
    public static final int MEMTAG_OFF = 0;
    public static final int MEMTAG_ASYNC = 1;
    public static final int MEMTAG_SYNC = 2;
    public static final int ZEROINIT_DEFAULT = -1;
    public static final int ZEROINIT_DISABLED = 0;
    public static final int ZEROINIT_ENABLED = 1;
    public static final int RAW_EXTERNAL_STORAGE_ACCESS_DEFAULT = 0;
    public static final int RAW_EXTERNAL_STORAGE_ACCESS_REQUESTED = 1;
    public static final int RAW_EXTERNAL_STORAGE_ACCESS_NOT_REQUESTED = 2;

    public static final @NonNull Creator<ApplicationInfo> CREATOR =
            Creators.of(source -> source.readSquashed(ApplicationInfo::new), ApplicationInfo[]::new);

    public String taskAffinity;
    public String permission;
    public String processName;
    public String className;
    public int theme;
    public int flags;
    public int requiresSmallestWidthDp;
    public int compatibleWidthLimitDp;
    public int largestWidthLimitDp;
    public UUID storageUuid;
    public String sourceDir;
    public String publicSourceDir;
    public String @Nullable [] splitNames;
    public String @Nullable [] splitSourceDirs;
    public String @Nullable [] splitPublicSourceDirs;
    public String nativeLibraryDir;
    public String[] sharedLibraryFiles;
    public String dataDir;
    public String deviceProtectedDataDir;
    public int uid;
    public int minSdkVersion;
    public int targetSdkVersion;
    public boolean enabled = true;
    public String manageSpaceActivityName;
    public String backupAgentName;
    public int descriptionRes;
    public int uiOptions;
    public int category = CATEGORY_UNDEFINED;
    public int compileSdkVersion;
    public @Nullable String compileSdkVersionCodename;
    public String appComponentFactory;

    private static final int VIRTUAL_PRELOAD = 1 << 16;
    private static final int PROFILEABLE_BY_SHELL = 1 << 23;
    private static final int RESOURCE_OVERLAY = 1 << 28;
    private static final int EXT_PROFILEABLE = 1;
    private static final int EXT_VISIBLE_ATTRIBUTIONS = 1 << 2;

    /** In a parcel, a boolean that may be unset is 1 for unset, 0 for false and -1 for true. */
    private static final int UNSET = 1;

    // Hidden on Android. They are kept so that a value from Android is written back unchanged.
    private int privateFlags;
    private int privateFlagsExt;
    private String scanSourceDir;
    private String scanPublicSourceDir;
    private SparseArray<int[]> splitDependencies;
    private String secondaryNativeLibraryDir;
    private String nativeLibraryRootDir;
    private boolean nativeLibraryRootRequiresIsa;
    private String primaryCpuAbi;
    private String secondaryCpuAbi;
    private String[] resourceDirs;
    private String[] overlayPaths;
    private String seInfo;
    private String seInfoUser;
    private SharedLibraryInfo[] sharedLibraryInfos;
    private String credentialProtectedDataDir;
    private long longVersionCode;
    private int enabledSetting;
    private int installLocation = -1;
    private int fullBackupContent;
    private int dataExtractionRulesRes;
    private boolean crossProfile;
    private int networkSecurityConfigRes;
    private int targetSandboxVersion;
    private String classLoaderName;
    private String[] splitClassLoaderNames;
    private int iconRes;
    private int roundIconRes;
    private int hiddenApiPolicy = -1;
    private boolean hiddenUntilInstalled;
    private String zygotePreloadName;
    private int gwpAsanMode = GWP_ASAN_DEFAULT;
    private int memtagMode = MEMTAG_DEFAULT;
    private int nativeHeapZeroInitialized = ZEROINIT_DEFAULT;
    private int rawExternalStorageAccess = UNSET;
    private long createTimestamp;
    private Map<String, String> classNamesByProcess;
    private int localeConfigRes;
    private Set<String> knownActivityEmbeddingCerts;

    public ApplicationInfo() {}

    public ApplicationInfo(ApplicationInfo orig) {
        super(orig);
        taskAffinity = orig.taskAffinity;
        permission = orig.permission;
        processName = orig.processName;
        className = orig.className;
        theme = orig.theme;
        flags = orig.flags;
        privateFlags = orig.privateFlags;
        privateFlagsExt = orig.privateFlagsExt;
        requiresSmallestWidthDp = orig.requiresSmallestWidthDp;
        compatibleWidthLimitDp = orig.compatibleWidthLimitDp;
        largestWidthLimitDp = orig.largestWidthLimitDp;
        storageUuid = orig.storageUuid;
        scanSourceDir = orig.scanSourceDir;
        scanPublicSourceDir = orig.scanPublicSourceDir;
        sourceDir = orig.sourceDir;
        publicSourceDir = orig.publicSourceDir;
        splitNames = orig.splitNames;
        splitSourceDirs = orig.splitSourceDirs;
        splitPublicSourceDirs = orig.splitPublicSourceDirs;
        splitDependencies = orig.splitDependencies;
        nativeLibraryDir = orig.nativeLibraryDir;
        secondaryNativeLibraryDir = orig.secondaryNativeLibraryDir;
        nativeLibraryRootDir = orig.nativeLibraryRootDir;
        nativeLibraryRootRequiresIsa = orig.nativeLibraryRootRequiresIsa;
        primaryCpuAbi = orig.primaryCpuAbi;
        secondaryCpuAbi = orig.secondaryCpuAbi;
        resourceDirs = orig.resourceDirs;
        overlayPaths = orig.overlayPaths;
        seInfo = orig.seInfo;
        seInfoUser = orig.seInfoUser;
        sharedLibraryFiles = orig.sharedLibraryFiles;
        sharedLibraryInfos = orig.sharedLibraryInfos;
        dataDir = orig.dataDir;
        deviceProtectedDataDir = orig.deviceProtectedDataDir;
        credentialProtectedDataDir = orig.credentialProtectedDataDir;
        uid = orig.uid;
        minSdkVersion = orig.minSdkVersion;
        targetSdkVersion = orig.targetSdkVersion;
        longVersionCode = orig.longVersionCode;
        enabled = orig.enabled;
        enabledSetting = orig.enabledSetting;
        installLocation = orig.installLocation;
        manageSpaceActivityName = orig.manageSpaceActivityName;
        backupAgentName = orig.backupAgentName;
        descriptionRes = orig.descriptionRes;
        uiOptions = orig.uiOptions;
        fullBackupContent = orig.fullBackupContent;
        dataExtractionRulesRes = orig.dataExtractionRulesRes;
        crossProfile = orig.crossProfile;
        networkSecurityConfigRes = orig.networkSecurityConfigRes;
        category = orig.category;
        targetSandboxVersion = orig.targetSandboxVersion;
        classLoaderName = orig.classLoaderName;
        splitClassLoaderNames = orig.splitClassLoaderNames;
        compileSdkVersion = orig.compileSdkVersion;
        compileSdkVersionCodename = orig.compileSdkVersionCodename;
        appComponentFactory = orig.appComponentFactory;
        iconRes = orig.iconRes;
        roundIconRes = orig.roundIconRes;
        hiddenApiPolicy = orig.hiddenApiPolicy;
        hiddenUntilInstalled = orig.hiddenUntilInstalled;
        zygotePreloadName = orig.zygotePreloadName;
        gwpAsanMode = orig.gwpAsanMode;
        memtagMode = orig.memtagMode;
        nativeHeapZeroInitialized = orig.nativeHeapZeroInitialized;
        rawExternalStorageAccess = orig.rawExternalStorageAccess;
        createTimestamp = orig.createTimestamp;
        classNamesByProcess = orig.classNamesByProcess;
        localeConfigRes = orig.localeConfigRes;
        knownActivityEmbeddingCerts = orig.knownActivityEmbeddingCerts;
    }

    private ApplicationInfo(Parcel source) {
        super(source);
        taskAffinity = source.readString8();
        permission = source.readString8();
        processName = source.readString8();
        className = source.readString8();
        theme = source.readInt();
        flags = source.readInt();
        privateFlags = source.readInt();
        privateFlagsExt = source.readInt();
        requiresSmallestWidthDp = source.readInt();
        compatibleWidthLimitDp = source.readInt();
        largestWidthLimitDp = source.readInt();
        storageUuid = InfoParcels.readUuid(source);
        scanSourceDir = source.readString8();
        scanPublicSourceDir = source.readString8();
        sourceDir = source.readString8();
        publicSourceDir = source.readString8();
        splitNames = source.createString8Array();
        splitSourceDirs = source.createString8Array();
        splitPublicSourceDirs = source.createString8Array();
        splitDependencies = source.readSparseArray(null, int[].class);
        nativeLibraryDir = source.readString8();
        secondaryNativeLibraryDir = source.readString8();
        nativeLibraryRootDir = source.readString8();
        nativeLibraryRootRequiresIsa = source.readBoolean();
        primaryCpuAbi = source.readString8();
        secondaryCpuAbi = source.readString8();
        resourceDirs = source.createString8Array();
        overlayPaths = source.createString8Array();
        seInfo = source.readString8();
        seInfoUser = source.readString8();
        sharedLibraryFiles = source.createString8Array();
        sharedLibraryInfos = source.createTypedArray(SharedLibraryInfo.CREATOR);
        dataDir = source.readString8();
        deviceProtectedDataDir = source.readString8();
        credentialProtectedDataDir = source.readString8();
        uid = source.readInt();
        minSdkVersion = source.readInt();
        targetSdkVersion = source.readInt();
        longVersionCode = source.readLong();
        enabled = source.readBoolean();
        enabledSetting = source.readInt();
        installLocation = source.readInt();
        manageSpaceActivityName = source.readString8();
        backupAgentName = source.readString8();
        descriptionRes = source.readInt();
        uiOptions = source.readInt();
        fullBackupContent = source.readInt();
        dataExtractionRulesRes = source.readInt();
        crossProfile = source.readBoolean();
        networkSecurityConfigRes = source.readInt();
        category = source.readInt();
        targetSandboxVersion = source.readInt();
        classLoaderName = source.readString8();
        splitClassLoaderNames = source.createString8Array();
        compileSdkVersion = source.readInt();
        compileSdkVersionCodename = source.readString8();
        appComponentFactory = source.readString8();
        iconRes = source.readInt();
        roundIconRes = source.readInt();
        hiddenApiPolicy = source.readInt();
        hiddenUntilInstalled = source.readBoolean();
        zygotePreloadName = source.readString8();
        gwpAsanMode = source.readInt();
        memtagMode = source.readInt();
        nativeHeapZeroInitialized = source.readInt();
        rawExternalStorageAccess = source.readInt();
        createTimestamp = source.readLong();
        classNamesByProcess = InfoParcels.readStringMap(source);
        localeConfigRes = source.readInt();
        knownActivityEmbeddingCerts = InfoParcels.readStrings(source);
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        if (dest.maybeWriteSquashed(this)) {
            return;
        }
        super.writeToParcel(dest, parcelFlags);
        dest.writeString8(taskAffinity);
        dest.writeString8(permission);
        dest.writeString8(processName);
        dest.writeString8(className);
        dest.writeInt(theme);
        dest.writeInt(flags);
        dest.writeInt(privateFlags);
        dest.writeInt(privateFlagsExt);
        dest.writeInt(requiresSmallestWidthDp);
        dest.writeInt(compatibleWidthLimitDp);
        dest.writeInt(largestWidthLimitDp);
        InfoParcels.writeUuid(dest, storageUuid);
        dest.writeString8(scanSourceDir);
        dest.writeString8(scanPublicSourceDir);
        dest.writeString8(sourceDir);
        dest.writeString8(publicSourceDir);
        dest.writeString8Array(splitNames);
        dest.writeString8Array(splitSourceDirs);
        dest.writeString8Array(splitPublicSourceDirs);
        dest.writeSparseArray(splitDependencies);
        dest.writeString8(nativeLibraryDir);
        dest.writeString8(secondaryNativeLibraryDir);
        dest.writeString8(nativeLibraryRootDir);
        dest.writeBoolean(nativeLibraryRootRequiresIsa);
        dest.writeString8(primaryCpuAbi);
        dest.writeString8(secondaryCpuAbi);
        dest.writeString8Array(resourceDirs);
        dest.writeString8Array(overlayPaths);
        dest.writeString8(seInfo);
        dest.writeString8(seInfoUser);
        dest.writeString8Array(sharedLibraryFiles);
        dest.writeTypedArray(sharedLibraryInfos, parcelFlags);
        dest.writeString8(dataDir);
        dest.writeString8(deviceProtectedDataDir);
        dest.writeString8(credentialProtectedDataDir);
        dest.writeInt(uid);
        dest.writeInt(minSdkVersion);
        dest.writeInt(targetSdkVersion);
        dest.writeLong(longVersionCode);
        dest.writeBoolean(enabled);
        dest.writeInt(enabledSetting);
        dest.writeInt(installLocation);
        dest.writeString8(manageSpaceActivityName);
        dest.writeString8(backupAgentName);
        dest.writeInt(descriptionRes);
        dest.writeInt(uiOptions);
        dest.writeInt(fullBackupContent);
        dest.writeInt(dataExtractionRulesRes);
        dest.writeBoolean(crossProfile);
        dest.writeInt(networkSecurityConfigRes);
        dest.writeInt(category);
        dest.writeInt(targetSandboxVersion);
        dest.writeString8(classLoaderName);
        dest.writeString8Array(splitClassLoaderNames);
        dest.writeInt(compileSdkVersion);
        dest.writeString8(compileSdkVersionCodename);
        dest.writeString8(appComponentFactory);
        dest.writeInt(iconRes);
        dest.writeInt(roundIconRes);
        dest.writeInt(hiddenApiPolicy);
        dest.writeBoolean(hiddenUntilInstalled);
        dest.writeString8(zygotePreloadName);
        dest.writeInt(gwpAsanMode);
        dest.writeInt(memtagMode);
        dest.writeInt(nativeHeapZeroInitialized);
        dest.writeInt(rawExternalStorageAccess);
        dest.writeLong(createTimestamp);
        InfoParcels.writeStringMap(dest, classNamesByProcess);
        dest.writeInt(localeConfigRes);
        InfoParcels.writeStrings(dest, knownActivityEmbeddingCerts);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    public static CharSequence getCategoryTitle(Context context, int category) {
        throw OutOfScope.member("ApplicationInfo.getCategoryTitle");
    }

    public CharSequence loadDescription(PackageManager pm) {
        return descriptionRes == 0 ? null : pm.getText(packageName, descriptionRes, this);
    }

    public int getRequestRawExternalStorageAccess() {
        return switch (rawExternalStorageAccess) {
            case UNSET -> RAW_EXTERNAL_STORAGE_ACCESS_DEFAULT;
            case 0 -> RAW_EXTERNAL_STORAGE_ACCESS_NOT_REQUESTED;
            default -> RAW_EXTERNAL_STORAGE_ACCESS_REQUESTED;
        };
    }

    public boolean isVirtualPreload() {
        return (privateFlags & VIRTUAL_PRELOAD) != 0;
    }

    public boolean isProfileableByShell() {
        return (privateFlags & PROFILEABLE_BY_SHELL) != 0;
    }

    public boolean isResourceOverlay() {
        return (privateFlags & RESOURCE_OVERLAY) != 0;
    }

    public boolean isProfileable() {
        return (privateFlagsExt & EXT_PROFILEABLE) != 0;
    }

    public boolean areAttributionsUserVisible() {
        return (privateFlagsExt & EXT_VISIBLE_ATTRIBUTIONS) != 0;
    }

    public int getGwpAsanMode() {
        return gwpAsanMode;
    }

    public int getMemtagMode() {
        return memtagMode;
    }

    public int getNativeHeapZeroInitialized() {
        return nativeHeapZeroInitialized;
    }

    public @NonNull Set<String> getKnownActivityEmbeddingCerts() {
        return knownActivityEmbeddingCerts == null ? Set.of() : knownActivityEmbeddingCerts;
    }

    public void dump(Printer pw, String prefix) {
        dumpFront(pw, prefix);
        pw.println(prefix + "className=" + className);
        pw.println(prefix + "permission=" + permission);
        pw.println(prefix + "processName=" + processName);
        pw.println(prefix + "uid=" + uid);
        pw.println(prefix + "enabled=" + enabled);
        pw.println(prefix + "targetSdkVersion=" + targetSdkVersion);
        dumpBack(pw, prefix);
    }

    @Override
    public String toString() {
        return "ApplicationInfo{" + Integer.toHexString(System.identityHashCode(this)) + " " + packageName + "}";
    }

    public static class DisplayNameComparator implements Comparator<ApplicationInfo> {
        private final Collator collator = Collator.getInstance();
        private final PackageManager packages;

        public DisplayNameComparator(PackageManager pm) {
            packages = pm;
        }

        @Override
        public final int compare(ApplicationInfo a, ApplicationInfo b) {
            return collator.compare(
                    a.loadLabel(packages).toString(), b.loadLabel(packages).toString());
        }
    }
}
