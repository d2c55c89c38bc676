package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.IntentSender;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.graphics.Rect;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import android.util.AndroidException;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.os.Creators;
import java.security.cert.Certificate;
import java.security.cert.CertificateEncodingException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** What an app can ask about the installed packages. It has the whole of the SDK's API, so that any subclass links. */
public abstract class PackageManager {
    public static final String PROPERTY_MEDIA_CAPABILITIES = "android.media.PROPERTY_MEDIA_CAPABILITIES";
    public static final String PROPERTY_SELF_CERTIFIED_NETWORK_CAPABILITIES =
            "android.net.PROPERTY_SELF_CERTIFIED_NETWORK_CAPABILITIES";
    public static final String PROPERTY_SPECIAL_USE_FGS_SUBTYPE = "android.app.PROPERTY_SPECIAL_USE_FGS_SUBTYPE";
    public static final String PROPERTY_COMPAT_OVERRIDE_LANDSCAPE_TO_PORTRAIT =
            "android.camera.PROPERTY_COMPAT_OVERRIDE_LANDSCAPE_TO_PORTRAIT";
    public static final int GET_ACTIVITIES = 1;
    public static final int GET_RECEIVERS = 2;
    public static final int GET_SERVICES = 4;
    public static final int GET_PROVIDERS = 8;
    public static final int GET_INSTRUMENTATION = 16;

    @Deprecated
    public static final int GET_INTENT_FILTERS = 32;

    @Deprecated
    public static final int GET_SIGNATURES = 64;

    public static final int GET_RESOLVED_FILTER = 64;
    public static final int GET_META_DATA = 128;
    public static final int GET_GIDS = 256;

    @Deprecated
    public static final int GET_DISABLED_COMPONENTS = 512;

    public static final int MATCH_DISABLED_COMPONENTS = 512;
    public static final int GET_SHARED_LIBRARY_FILES = 1024;
    public static final int GET_URI_PERMISSION_PATTERNS = 2048;
    public static final int GET_PERMISSIONS = 4096;

    @Deprecated
    public static final int GET_UNINSTALLED_PACKAGES = 8192;

    public static final int MATCH_UNINSTALLED_PACKAGES = 8192;
    public static final int GET_CONFIGURATIONS = 16384;

    @Deprecated
    public static final int GET_DISABLED_UNTIL_USED_COMPONENTS = 32768;

    public static final int MATCH_DISABLED_UNTIL_USED_COMPONENTS = 32768;
    public static final int MATCH_DEFAULT_ONLY = 65536;
    public static final int MATCH_ALL = 131072;
    public static final int MATCH_DIRECT_BOOT_UNAWARE = 262144;
    public static final int MATCH_DIRECT_BOOT_AWARE = 524288;
    public static final int MATCH_SYSTEM_ONLY = 1048576;
    public static final int GET_SIGNING_CERTIFICATES = 134217728;
    public static final int MATCH_DIRECT_BOOT_AUTO = 268435456;

    @Deprecated
    public static final int GET_ATTRIBUTIONS = -2147483648;

    public static final int MATCH_APEX = 1073741824;
    public static final long GET_ATTRIBUTIONS_LONG = 0x80000000L;
    public static final int PERMISSION_GRANTED = 0;
    public static final int PERMISSION_DENIED = -1;
    public static final int SIGNATURE_MATCH = 0;
    public static final int SIGNATURE_NEITHER_SIGNED = 1;
    public static final int SIGNATURE_FIRST_NOT_SIGNED = -1;
    public static final int SIGNATURE_SECOND_NOT_SIGNED = -2;
    public static final int SIGNATURE_NO_MATCH = -3;
    public static final int SIGNATURE_UNKNOWN_PACKAGE = -4;
    public static final int COMPONENT_ENABLED_STATE_DEFAULT = 0;
    public static final int COMPONENT_ENABLED_STATE_ENABLED = 1;
    public static final int COMPONENT_ENABLED_STATE_DISABLED = 2;
    public static final int COMPONENT_ENABLED_STATE_DISABLED_USER = 3;
    public static final int COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED = 4;
    public static final int DONT_KILL_APP = 1;
    public static final int SYNCHRONOUS = 2;
    public static final int INSTALL_REASON_UNKNOWN = 0;
    public static final int INSTALL_REASON_POLICY = 1;
    public static final int INSTALL_REASON_DEVICE_RESTORE = 2;
    public static final int INSTALL_REASON_DEVICE_SETUP = 3;
    public static final int INSTALL_REASON_USER = 4;
    public static final int INSTALL_SCENARIO_DEFAULT = 0;
    public static final int INSTALL_SCENARIO_FAST = 1;
    public static final int INSTALL_SCENARIO_BULK = 2;
    public static final int INSTALL_SCENARIO_BULK_SECONDARY = 3;
    public static final int VERIFICATION_ALLOW = 1;
    public static final int VERIFICATION_REJECT = -1;
    public static final long MAXIMUM_VERIFICATION_TIMEOUT = 0x36ee80L;
    public static final String FEATURE_AUDIO_LOW_LATENCY = "android.hardware.audio.low_latency";
    public static final String FEATURE_AUDIO_OUTPUT = "android.hardware.audio.output";
    public static final String FEATURE_AUDIO_PRO = "android.hardware.audio.pro";
    public static final String FEATURE_BLUETOOTH = "android.hardware.bluetooth";
    public static final String FEATURE_BLUETOOTH_LE = "android.hardware.bluetooth_le";
    public static final String FEATURE_CAMERA = "android.hardware.camera";
    public static final String FEATURE_CAMERA_AUTOFOCUS = "android.hardware.camera.autofocus";
    public static final String FEATURE_CAMERA_ANY = "android.hardware.camera.any";
    public static final String FEATURE_CAMERA_EXTERNAL = "android.hardware.camera.external";
    public static final String FEATURE_CAMERA_FLASH = "android.hardware.camera.flash";
    public static final String FEATURE_CAMERA_FRONT = "android.hardware.camera.front";
    public static final String FEATURE_CAMERA_LEVEL_FULL = "android.hardware.camera.level.full";
    public static final String FEATURE_CAMERA_CAPABILITY_MANUAL_SENSOR =
            "android.hardware.camera.capability.manual_sensor";
    public static final String FEATURE_CAMERA_CAPABILITY_MANUAL_POST_PROCESSING =
            "android.hardware.camera.capability.manual_post_processing";
    public static final String FEATURE_CAMERA_CAPABILITY_RAW = "android.hardware.camera.capability.raw";
    public static final String FEATURE_CAMERA_AR = "android.hardware.camera.ar";
    public static final String FEATURE_CAMERA_CONCURRENT = "android.hardware.camera.concurrent";
    public static final String FEATURE_CONSUMER_IR = "android.hardware.consumerir";
    public static final String FEATURE_IDENTITY_CREDENTIAL_HARDWARE = "android.hardware.identity_credential";
    public static final String FEATURE_IDENTITY_CREDENTIAL_HARDWARE_DIRECT_ACCESS =
            "android.hardware.identity_credential_direct_access";
    public static final String FEATURE_LOCATION = "android.hardware.location";
    public static final String FEATURE_LOCATION_GPS = "android.hardware.location.gps";
    public static final String FEATURE_LOCATION_NETWORK = "android.hardware.location.network";
    public static final String FEATURE_RAM_LOW = "android.hardware.ram.low";
    public static final String FEATURE_RAM_NORMAL = "android.hardware.ram.normal";
    public static final String FEATURE_MICROPHONE = "android.hardware.microphone";
    public static final String FEATURE_NFC = "android.hardware.nfc";
    public static final String FEATURE_NFC_HOST_CARD_EMULATION = "android.hardware.nfc.hce";
    public static final String FEATURE_NFC_HOST_CARD_EMULATION_NFCF = "android.hardware.nfc.hcef";
    public static final String FEATURE_NFC_OFF_HOST_CARD_EMULATION_UICC = "android.hardware.nfc.uicc";
    public static final String FEATURE_NFC_OFF_HOST_CARD_EMULATION_ESE = "android.hardware.nfc.ese";
    public static final String FEATURE_NFC_BEAM = "android.sofware.nfc.beam";
    public static final String FEATURE_SE_OMAPI_UICC = "android.hardware.se.omapi.uicc";
    public static final String FEATURE_SE_OMAPI_ESE = "android.hardware.se.omapi.ese";
    public static final String FEATURE_SE_OMAPI_SD = "android.hardware.se.omapi.sd";
    public static final String FEATURE_SECURITY_MODEL_COMPATIBLE = "android.hardware.security.model.compatible";
    public static final String FEATURE_OPENGLES_EXTENSION_PACK = "android.hardware.opengles.aep";
    public static final String FEATURE_VULKAN_HARDWARE_LEVEL = "android.hardware.vulkan.level";
    public static final String FEATURE_VULKAN_HARDWARE_COMPUTE = "android.hardware.vulkan.compute";
    public static final String FEATURE_VULKAN_HARDWARE_VERSION = "android.hardware.vulkan.version";
    public static final String FEATURE_VULKAN_DEQP_LEVEL = "android.software.vulkan.deqp.level";
    public static final String FEATURE_OPENGLES_DEQP_LEVEL = "android.software.opengles.deqp.level";
    public static final String FEATURE_SECURE_LOCK_SCREEN = "android.software.secure_lock_screen";
    public static final String FEATURE_SENSOR_ACCELEROMETER = "android.hardware.sensor.accelerometer";
    public static final String FEATURE_SENSOR_BAROMETER = "android.hardware.sensor.barometer";
    public static final String FEATURE_SENSOR_COMPASS = "android.hardware.sensor.compass";
    public static final String FEATURE_SENSOR_GYROSCOPE = "android.hardware.sensor.gyroscope";
    public static final String FEATURE_SENSOR_ACCELEROMETER_LIMITED_AXES =
            "android.hardware.sensor.accelerometer_limited_axes";
    public static final String FEATURE_SENSOR_GYROSCOPE_LIMITED_AXES = "android.hardware.sensor.gyroscope_limited_axes";
    public static final String FEATURE_SENSOR_ACCELEROMETER_LIMITED_AXES_UNCALIBRATED =
            "android.hardware.sensor.accelerometer_limited_axes_uncalibrated";
    public static final String FEATURE_SENSOR_GYROSCOPE_LIMITED_AXES_UNCALIBRATED =
            "android.hardware.sensor.gyroscope_limited_axes_uncalibrated";
    public static final String FEATURE_SENSOR_LIGHT = "android.hardware.sensor.light";
    public static final String FEATURE_SENSOR_PROXIMITY = "android.hardware.sensor.proximity";
    public static final String FEATURE_SENSOR_STEP_COUNTER = "android.hardware.sensor.stepcounter";
    public static final String FEATURE_SENSOR_STEP_DETECTOR = "android.hardware.sensor.stepdetector";
    public static final String FEATURE_SENSOR_HEART_RATE = "android.hardware.sensor.heartrate";
    public static final String FEATURE_SENSOR_HEART_RATE_ECG = "android.hardware.sensor.heartrate.ecg";
    public static final String FEATURE_SENSOR_RELATIVE_HUMIDITY = "android.hardware.sensor.relative_humidity";
    public static final String FEATURE_SENSOR_AMBIENT_TEMPERATURE = "android.hardware.sensor.ambient_temperature";
    public static final String FEATURE_SENSOR_HINGE_ANGLE = "android.hardware.sensor.hinge_angle";
    public static final String FEATURE_SENSOR_HEADING = "android.hardware.sensor.heading";
    public static final String FEATURE_SENSOR_DYNAMIC_HEAD_TRACKER = "android.hardware.sensor.dynamic.head_tracker";
    public static final String FEATURE_HIFI_SENSORS = "android.hardware.sensor.hifi_sensors";
    public static final String FEATURE_TELEPHONY = "android.hardware.telephony";
    public static final String FEATURE_TELEPHONY_CDMA = "android.hardware.telephony.cdma";
    public static final String FEATURE_TELEPHONY_GSM = "android.hardware.telephony.gsm";
    public static final String FEATURE_TELEPHONY_EUICC = "android.hardware.telephony.euicc";
    public static final String FEATURE_TELEPHONY_EUICC_MEP = "android.hardware.telephony.euicc.mep";
    public static final String FEATURE_TELEPHONY_MBMS = "android.hardware.telephony.mbms";
    public static final String FEATURE_TELEPHONY_IMS = "android.hardware.telephony.ims";
    public static final String FEATURE_TELECOM = "android.software.telecom";
    public static final String FEATURE_TELEPHONY_CALLING = "android.hardware.telephony.calling";
    public static final String FEATURE_TELEPHONY_DATA = "android.hardware.telephony.data";
    public static final String FEATURE_TELEPHONY_MESSAGING = "android.hardware.telephony.messaging";
    public static final String FEATURE_TELEPHONY_RADIO_ACCESS = "android.hardware.telephony.radio.access";
    public static final String FEATURE_TELEPHONY_SUBSCRIPTION = "android.hardware.telephony.subscription";
    public static final String FEATURE_UWB = "android.hardware.uwb";
    public static final String FEATURE_USB_HOST = "android.hardware.usb.host";
    public static final String FEATURE_USB_ACCESSORY = "android.hardware.usb.accessory";
    public static final String FEATURE_SIP = "android.software.sip";
    public static final String FEATURE_SIP_VOIP = "android.software.sip.voip";

    @Deprecated
    public static final String FEATURE_CONNECTION_SERVICE = "android.software.connectionservice";

    public static final String FEATURE_TOUCHSCREEN = "android.hardware.touchscreen";
    public static final String FEATURE_TOUCHSCREEN_MULTITOUCH = "android.hardware.touchscreen.multitouch";
    public static final String FEATURE_TOUCHSCREEN_MULTITOUCH_DISTINCT =
            "android.hardware.touchscreen.multitouch.distinct";
    public static final String FEATURE_TOUCHSCREEN_MULTITOUCH_JAZZHAND =
            "android.hardware.touchscreen.multitouch.jazzhand";
    public static final String FEATURE_FAKETOUCH = "android.hardware.faketouch";
    public static final String FEATURE_FAKETOUCH_MULTITOUCH_DISTINCT = "android.hardware.faketouch.multitouch.distinct";
    public static final String FEATURE_FAKETOUCH_MULTITOUCH_JAZZHAND = "android.hardware.faketouch.multitouch.jazzhand";
    public static final String FEATURE_FINGERPRINT = "android.hardware.fingerprint";
    public static final String FEATURE_FACE = "android.hardware.biometrics.face";
    public static final String FEATURE_IRIS = "android.hardware.biometrics.iris";
    public static final String FEATURE_SCREEN_PORTRAIT = "android.hardware.screen.portrait";
    public static final String FEATURE_SCREEN_LANDSCAPE = "android.hardware.screen.landscape";
    public static final String FEATURE_LIVE_WALLPAPER = "android.software.live_wallpaper";
    public static final String FEATURE_APP_WIDGETS = "android.software.app_widgets";
    public static final String FEATURE_CANT_SAVE_STATE = "android.software.cant_save_state";
    public static final String FEATURE_HOME_SCREEN = "android.software.home_screen";
    public static final String FEATURE_INPUT_METHODS = "android.software.input_methods";
    public static final String FEATURE_DEVICE_ADMIN = "android.software.device_admin";
    public static final String FEATURE_LEANBACK = "android.software.leanback";
    public static final String FEATURE_LEANBACK_ONLY = "android.software.leanback_only";
    public static final String FEATURE_LIVE_TV = "android.software.live_tv";
    public static final String FEATURE_WIFI = "android.hardware.wifi";
    public static final String FEATURE_WIFI_DIRECT = "android.hardware.wifi.direct";
    public static final String FEATURE_WIFI_AWARE = "android.hardware.wifi.aware";
    public static final String FEATURE_WIFI_PASSPOINT = "android.hardware.wifi.passpoint";
    public static final String FEATURE_WIFI_RTT = "android.hardware.wifi.rtt";
    public static final String FEATURE_AUTOMOTIVE = "android.hardware.type.automotive";

    @Deprecated
    public static final String FEATURE_TELEVISION = "android.hardware.type.television";

    public static final String FEATURE_WATCH = "android.hardware.type.watch";
    public static final String FEATURE_EMBEDDED = "android.hardware.type.embedded";
    public static final String FEATURE_PC = "android.hardware.type.pc";
    public static final String FEATURE_PRINTING = "android.software.print";
    public static final String FEATURE_COMPANION_DEVICE_SETUP = "android.software.companion_device_setup";
    public static final String FEATURE_BACKUP = "android.software.backup";
    public static final String FEATURE_FREEFORM_WINDOW_MANAGEMENT = "android.software.freeform_window_management";
    public static final String FEATURE_PICTURE_IN_PICTURE = "android.software.picture_in_picture";
    public static final String FEATURE_EXPANDED_PICTURE_IN_PICTURE = "android.software.expanded_picture_in_picture";
    public static final String FEATURE_ACTIVITIES_ON_SECONDARY_DISPLAYS =
            "android.software.activities_on_secondary_displays";
    public static final String FEATURE_MANAGED_USERS = "android.software.managed_users";
    public static final String FEATURE_VERIFIED_BOOT = "android.software.verified_boot";
    public static final String FEATURE_SECURELY_REMOVES_USERS = "android.software.securely_removes_users";
    public static final String FEATURE_WEBVIEW = "android.software.webview";
    public static final String FEATURE_ETHERNET = "android.hardware.ethernet";
    public static final String FEATURE_GAMEPAD = "android.hardware.gamepad";
    public static final String FEATURE_MIDI = "android.software.midi";

    @Deprecated
    public static final String FEATURE_VR_MODE = "android.software.vr.mode";

    public static final String FEATURE_VR_MODE_HIGH_PERFORMANCE = "android.hardware.vr.high_performance";
    public static final String FEATURE_AUTOFILL = "android.software.autofill";
    public static final String FEATURE_VR_HEADTRACKING = "android.hardware.vr.headtracking";
    public static final String FEATURE_HARDWARE_KEYSTORE = "android.hardware.hardware_keystore";
    public static final String FEATURE_STRONGBOX_KEYSTORE = "android.hardware.strongbox_keystore";
    public static final String FEATURE_IPSEC_TUNNELS = "android.software.ipsec_tunnels";
    public static final String FEATURE_IPSEC_TUNNEL_MIGRATION = "android.software.ipsec_tunnel_migration";
    public static final String FEATURE_CONTROLS = "android.software.controls";
    public static final String FEATURE_KEYSTORE_SINGLE_USE_KEY = "android.hardware.keystore.single_use_key";
    public static final String FEATURE_KEYSTORE_LIMITED_USE_KEY = "android.hardware.keystore.limited_use_key";
    public static final String FEATURE_KEYSTORE_APP_ATTEST_KEY = "android.hardware.keystore.app_attest_key";
    public static final String FEATURE_WINDOW_MAGNIFICATION = "android.software.window_magnification";
    public static final String FEATURE_CREDENTIALS = "android.software.credentials";
    public static final String FEATURE_DEVICE_LOCK = "android.software.device_lock";
    public static final String FEATURE_WALLET_LOCATION_BASED_SUGGESTIONS =
            "android.software.wallet_location_based_suggestions";
    public static final String EXTRA_VERIFICATION_ID = "android.content.pm.extra.VERIFICATION_ID";
    public static final String EXTRA_VERIFICATION_RESULT = "android.content.pm.extra.VERIFICATION_RESULT";
    public static final int FLAG_PERMISSION_WHITELIST_SYSTEM = 0x1;
    public static final int FLAG_PERMISSION_WHITELIST_INSTALLER = 0x2;
    public static final int FLAG_PERMISSION_WHITELIST_UPGRADE = 0x4;
    public static final int VERSION_CODE_HIGHEST = -1;
    public static final int CERT_INPUT_RAW_X509 = 0;
    public static final int CERT_INPUT_SHA256 = 1;

    // A list of one null cannot be mistaken for a list of certificates. Android tells the two apart by identity.
    public static final @NonNull List<Certificate> TRUST_ALL = Collections.singletonList(null);
    public static final @NonNull List<Certificate> TRUST_NONE = Collections.singletonList(null);

    public static class NameNotFoundException extends AndroidException {
        private static final long serialVersionUID = 1L;

        public NameNotFoundException() {}

        public NameNotFoundException(String name) {
            super(name);
        }
    }

    /** A placeholder: the emulator does not read {@code <property>} elements. */
    public static final class Property {
        private Property() {}
    }

    public static final class ComponentEnabledSetting implements Parcelable {
        public static final @NonNull Creator<ComponentEnabledSetting> CREATOR =
                Creators.of(ComponentEnabledSetting::new, ComponentEnabledSetting[]::new);

        private static final int HAS_PACKAGE = 1;
        private static final int HAS_COMPONENT = 2;

        private final String packageName;
        private final ComponentName component;
        private final int state;
        private final int flags;

        public ComponentEnabledSetting(@NonNull ComponentName componentName, int newState, int flags) {
            this.packageName = null;
            this.component = Objects.requireNonNull(componentName);
            this.state = newState;
            this.flags = flags;
        }

        private ComponentEnabledSetting(Parcel source) {
            int present = source.readByte();
            packageName = (present & HAS_PACKAGE) == 0 ? null : source.readString();
            component = (present & HAS_COMPONENT) == 0 ? null : source.readTypedObject(ComponentName.CREATOR);
            state = source.readInt();
            flags = source.readInt();
        }

        public @Nullable ComponentName getComponentName() {
            return component;
        }

        public int getEnabledState() {
            return state;
        }

        public int getEnabledFlags() {
            return flags;
        }

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(@NonNull Parcel dest, int parcelFlags) {
            dest.writeByte((byte) ((packageName == null ? 0 : HAS_PACKAGE) | (component == null ? 0 : HAS_COMPONENT)));
            if (packageName != null) {
                dest.writeString(packageName);
            }
            if (component != null) {
                dest.writeTypedObject(component, parcelFlags);
            }
            dest.writeInt(state);
            dest.writeInt(flags);
        }
    }

    public interface OnChecksumsReadyListener {
        void onChecksumsReady(@NonNull List<ApkChecksum> checksums);
    }

    public static final class PackageInfoFlags {
        private final long value;

        private PackageInfoFlags(long value) {
            this.value = value;
        }

        public static @NonNull PackageInfoFlags of(long value) {
            return new PackageInfoFlags(value);
        }

        public long getValue() {
            return value;
        }
    }

    public static final class ApplicationInfoFlags {
        private final long value;

        private ApplicationInfoFlags(long value) {
            this.value = value;
        }

        public static @NonNull ApplicationInfoFlags of(long value) {
            return new ApplicationInfoFlags(value);
        }

        public long getValue() {
            return value;
        }
    }

    public static final class ComponentInfoFlags {
        private final long value;

        private ComponentInfoFlags(long value) {
            this.value = value;
        }

        public static @NonNull ComponentInfoFlags of(long value) {
            return new ComponentInfoFlags(value);
        }

        public long getValue() {
            return value;
        }
    }

    public static final class ResolveInfoFlags {
        private final long value;

        private ResolveInfoFlags(long value) {
            this.value = value;
        }

        public static @NonNull ResolveInfoFlags of(long value) {
            return new ResolveInfoFlags(value);
        }

        public long getValue() {
            return value;
        }
    }

    @Deprecated
    public PackageManager() {}

    public abstract PackageInfo getPackageInfo(@NonNull String packageName, int flags) throws NameNotFoundException;

    public @NonNull PackageInfo getPackageInfo(@NonNull String packageName, @NonNull PackageInfoFlags flags)
            throws NameNotFoundException {
        return getPackageInfo(packageName, (int) flags.getValue());
    }

    public abstract PackageInfo getPackageInfo(@NonNull VersionedPackage versionedPackage, int flags)
            throws NameNotFoundException;

    public @NonNull PackageInfo getPackageInfo(
            @NonNull VersionedPackage versionedPackage, @NonNull PackageInfoFlags flags) throws NameNotFoundException {
        return getPackageInfo(versionedPackage, (int) flags.getValue());
    }

    public abstract String[] currentToCanonicalPackageNames(String @NonNull [] packageNames);

    public abstract String[] canonicalToCurrentPackageNames(String @NonNull [] packageNames);

    public abstract @Nullable Intent getLaunchIntentForPackage(@NonNull String packageName);

    public abstract @Nullable Intent getLeanbackLaunchIntentForPackage(@NonNull String packageName);

    public @NonNull IntentSender getLaunchIntentSenderForPackage(@NonNull String packageName) {
        throw OutOfScope.member("PackageManager.getLaunchIntentSenderForPackage");
    }

    public abstract int[] getPackageGids(@NonNull String packageName) throws NameNotFoundException;

    public abstract int[] getPackageGids(@NonNull String packageName, int flags) throws NameNotFoundException;

    public int @Nullable [] getPackageGids(@NonNull String packageName, @NonNull PackageInfoFlags flags)
            throws NameNotFoundException {
        return getPackageGids(packageName, (int) flags.getValue());
    }

    public abstract int getPackageUid(@NonNull String packageName, int flags) throws NameNotFoundException;

    public int getPackageUid(@NonNull String packageName, @NonNull PackageInfoFlags flags)
            throws NameNotFoundException {
        return getPackageUid(packageName, (int) flags.getValue());
    }

    public abstract PermissionInfo getPermissionInfo(@NonNull String permName, int flags) throws NameNotFoundException;

    public abstract @NonNull List<PermissionInfo> queryPermissionsByGroup(@Nullable String permissionGroup, int flags)
            throws NameNotFoundException;

    public abstract @NonNull PermissionGroupInfo getPermissionGroupInfo(@NonNull String groupName, int flags)
            throws NameNotFoundException;

    public abstract @NonNull List<PermissionGroupInfo> getAllPermissionGroups(int flags);

    public void getPlatformPermissionsForGroup(
            @NonNull String permissionGroupName, @NonNull Executor executor, @NonNull Consumer<List<String>> callback) {
        throw OutOfScope.member("PackageManager.getPlatformPermissionsForGroup");
    }

    public void getGroupOfPlatformPermission(
            @NonNull String permissionName, @NonNull Executor executor, @NonNull Consumer<String> callback) {
        throw OutOfScope.member("PackageManager.getGroupOfPlatformPermission");
    }

    public abstract @NonNull ApplicationInfo getApplicationInfo(@NonNull String packageName, int flags)
            throws NameNotFoundException;

    public @NonNull ApplicationInfo getApplicationInfo(@NonNull String packageName, @NonNull ApplicationInfoFlags flags)
            throws NameNotFoundException {
        return getApplicationInfo(packageName, (int) flags.getValue());
    }

    public int getTargetSdkVersion(@NonNull String packageName) throws NameNotFoundException {
        return getApplicationInfo(packageName, 0).targetSdkVersion;
    }

    public abstract @NonNull ActivityInfo getActivityInfo(@NonNull ComponentName component, int flags)
            throws NameNotFoundException;

    public @NonNull ActivityInfo getActivityInfo(@NonNull ComponentName component, @NonNull ComponentInfoFlags flags)
            throws NameNotFoundException {
        return getActivityInfo(component, (int) flags.getValue());
    }

    public abstract @NonNull ActivityInfo getReceiverInfo(@NonNull ComponentName component, int flags)
            throws NameNotFoundException;

    public @NonNull ActivityInfo getReceiverInfo(@NonNull ComponentName component, @NonNull ComponentInfoFlags flags)
            throws NameNotFoundException {
        return getReceiverInfo(component, (int) flags.getValue());
    }

    public abstract @NonNull ServiceInfo getServiceInfo(@NonNull ComponentName component, int flags)
            throws NameNotFoundException;

    public @NonNull ServiceInfo getServiceInfo(@NonNull ComponentName component, @NonNull ComponentInfoFlags flags)
            throws NameNotFoundException {
        return getServiceInfo(component, (int) flags.getValue());
    }

    public abstract @NonNull ProviderInfo getProviderInfo(@NonNull ComponentName component, int flags)
            throws NameNotFoundException;

    public @NonNull ProviderInfo getProviderInfo(@NonNull ComponentName component, @NonNull ComponentInfoFlags flags)
            throws NameNotFoundException {
        return getProviderInfo(component, (int) flags.getValue());
    }

    public @NonNull ModuleInfo getModuleInfo(@NonNull String packageName, int flags) throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.getModuleInfo");
    }

    public @NonNull List<ModuleInfo> getInstalledModules(int flags) {
        throw OutOfScope.member("PackageManager.getInstalledModules");
    }

    public abstract @NonNull List<PackageInfo> getInstalledPackages(int flags);

    public @NonNull List<PackageInfo> getInstalledPackages(@NonNull PackageInfoFlags flags) {
        return getInstalledPackages((int) flags.getValue());
    }

    public abstract @NonNull List<PackageInfo> getPackagesHoldingPermissions(String @NonNull [] permissions, int flags);

    public @NonNull List<PackageInfo> getPackagesHoldingPermissions(
            String @NonNull [] permissions, @NonNull PackageInfoFlags flags) {
        return getPackagesHoldingPermissions(permissions, (int) flags.getValue());
    }

    public abstract int checkPermission(@NonNull String permName, @NonNull String packageName);

    public abstract boolean isPermissionRevokedByPolicy(@NonNull String permName, @NonNull String packageName);

    public abstract boolean addPermission(@NonNull PermissionInfo info);

    public abstract boolean addPermissionAsync(@NonNull PermissionInfo info);

    public abstract void removePermission(@NonNull String permName);

    public @NonNull Set<String> getWhitelistedRestrictedPermissions(@NonNull String packageName, int whitelistFlag) {
        throw OutOfScope.member("PackageManager.getWhitelistedRestrictedPermissions");
    }

    public boolean addWhitelistedRestrictedPermission(
            @NonNull String packageName, @NonNull String permName, int whitelistFlags) {
        throw OutOfScope.member("PackageManager.addWhitelistedRestrictedPermission");
    }

    public boolean removeWhitelistedRestrictedPermission(
            @NonNull String packageName, @NonNull String permName, int whitelistFlags) {
        throw OutOfScope.member("PackageManager.removeWhitelistedRestrictedPermission");
    }

    public boolean setAutoRevokeWhitelisted(@NonNull String packageName, boolean whitelisted) {
        throw OutOfScope.member("PackageManager.setAutoRevokeWhitelisted");
    }

    public boolean isAutoRevokeWhitelisted(@NonNull String packageName) {
        throw OutOfScope.member("PackageManager.isAutoRevokeWhitelisted");
    }

    public @NonNull CharSequence getBackgroundPermissionOptionLabel() {
        throw OutOfScope.member("PackageManager.getBackgroundPermissionOptionLabel");
    }

    public abstract int checkSignatures(@NonNull String packageName1, @NonNull String packageName2);

    public abstract int checkSignatures(int uid1, int uid2);

    public abstract String @Nullable [] getPackagesForUid(int uid);

    public abstract @Nullable String getNameForUid(int uid);

    public abstract @NonNull List<ApplicationInfo> getInstalledApplications(int flags);

    public @NonNull List<ApplicationInfo> getInstalledApplications(@NonNull ApplicationInfoFlags flags) {
        return getInstalledApplications((int) flags.getValue());
    }

    public abstract boolean isInstantApp();

    public abstract boolean isInstantApp(@NonNull String packageName);

    public abstract int getInstantAppCookieMaxBytes();

    public abstract byte @NonNull [] getInstantAppCookie();

    public abstract void clearInstantAppCookie();

    public abstract void updateInstantAppCookie(byte @Nullable [] cookie);

    public abstract String @Nullable [] getSystemSharedLibraryNames();

    public abstract @NonNull List<SharedLibraryInfo> getSharedLibraries(int flags);

    public @NonNull List<SharedLibraryInfo> getSharedLibraries(@NonNull PackageInfoFlags flags) {
        return getSharedLibraries((int) flags.getValue());
    }

    public abstract @Nullable ChangedPackages getChangedPackages(int sequenceNumber);

    public abstract FeatureInfo @NonNull [] getSystemAvailableFeatures();

    public abstract boolean hasSystemFeature(@NonNull String featureName);

    public abstract boolean hasSystemFeature(@NonNull String featureName, int version);

    public abstract @Nullable ResolveInfo resolveActivity(@NonNull Intent intent, int flags);

    public @Nullable ResolveInfo resolveActivity(@NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return resolveActivity(intent, (int) flags.getValue());
    }

    public abstract @NonNull List<ResolveInfo> queryIntentActivities(@NonNull Intent intent, int flags);

    public @NonNull List<ResolveInfo> queryIntentActivities(@NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return queryIntentActivities(intent, (int) flags.getValue());
    }

    public abstract @NonNull List<ResolveInfo> queryIntentActivityOptions(
            @Nullable ComponentName caller, Intent @Nullable [] specifics, @NonNull Intent intent, int flags);

    public @NonNull List<ResolveInfo> queryIntentActivityOptions(
            @Nullable ComponentName caller,
            @Nullable List<Intent> specifics,
            @NonNull Intent intent,
            @NonNull ResolveInfoFlags flags) {
        throw OutOfScope.member("PackageManager.queryIntentActivityOptions");
    }

    public abstract @NonNull List<ResolveInfo> queryBroadcastReceivers(@NonNull Intent intent, int flags);

    public @NonNull List<ResolveInfo> queryBroadcastReceivers(@NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return queryBroadcastReceivers(intent, (int) flags.getValue());
    }

    public abstract @Nullable ResolveInfo resolveService(@NonNull Intent intent, int flags);

    public @Nullable ResolveInfo resolveService(@NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return resolveService(intent, (int) flags.getValue());
    }

    public abstract @NonNull List<ResolveInfo> queryIntentServices(@NonNull Intent intent, int flags);

    public @NonNull List<ResolveInfo> queryIntentServices(@NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return queryIntentServices(intent, (int) flags.getValue());
    }

    public abstract @NonNull List<ResolveInfo> queryIntentContentProviders(@NonNull Intent intent, int flags);

    public @NonNull List<ResolveInfo> queryIntentContentProviders(
            @NonNull Intent intent, @NonNull ResolveInfoFlags flags) {
        return queryIntentContentProviders(intent, (int) flags.getValue());
    }

    public abstract @Nullable ProviderInfo resolveContentProvider(@NonNull String authority, int flags);

    public @Nullable ProviderInfo resolveContentProvider(@NonNull String authority, @NonNull ComponentInfoFlags flags) {
        return resolveContentProvider(authority, (int) flags.getValue());
    }

    public abstract @NonNull List<ProviderInfo> queryContentProviders(@Nullable String processName, int uid, int flags);

    public @NonNull List<ProviderInfo> queryContentProviders(
            @Nullable String processName, int uid, @NonNull ComponentInfoFlags flags) {
        return queryContentProviders(processName, uid, (int) flags.getValue());
    }

    public abstract @NonNull InstrumentationInfo getInstrumentationInfo(@NonNull ComponentName className, int flags)
            throws NameNotFoundException;

    public abstract @NonNull List<InstrumentationInfo> queryInstrumentation(@NonNull String targetPackage, int flags);

    public abstract @Nullable Drawable getDrawable(
            @NonNull String packageName, int resid, @Nullable ApplicationInfo appInfo);

    public abstract @NonNull Drawable getActivityIcon(@NonNull ComponentName activityName) throws NameNotFoundException;

    public abstract @NonNull Drawable getActivityIcon(@NonNull Intent intent) throws NameNotFoundException;

    public abstract @Nullable Drawable getActivityBanner(@NonNull ComponentName activityName)
            throws NameNotFoundException;

    public abstract @Nullable Drawable getActivityBanner(@NonNull Intent intent) throws NameNotFoundException;

    public abstract @NonNull Drawable getDefaultActivityIcon();

    public abstract @NonNull Drawable getApplicationIcon(@NonNull ApplicationInfo info);

    public abstract @NonNull Drawable getApplicationIcon(@NonNull String packageName) throws NameNotFoundException;

    public abstract @Nullable Drawable getApplicationBanner(@NonNull ApplicationInfo info);

    public abstract @Nullable Drawable getApplicationBanner(@NonNull String packageName) throws NameNotFoundException;

    public abstract @Nullable Drawable getActivityLogo(@NonNull ComponentName activityName)
            throws NameNotFoundException;

    public abstract @Nullable Drawable getActivityLogo(@NonNull Intent intent) throws NameNotFoundException;

    public abstract @Nullable Drawable getApplicationLogo(@NonNull ApplicationInfo info);

    public abstract @Nullable Drawable getApplicationLogo(@NonNull String packageName) throws NameNotFoundException;

    public abstract @NonNull Drawable getUserBadgedIcon(@NonNull Drawable drawable, @NonNull UserHandle user);

    public abstract @NonNull Drawable getUserBadgedDrawableForDensity(
            @NonNull Drawable drawable, @NonNull UserHandle user, @Nullable Rect badgeLocation, int badgeDensity);

    public abstract @NonNull CharSequence getUserBadgedLabel(@NonNull CharSequence label, @NonNull UserHandle user);

    public abstract @Nullable CharSequence getText(
            @NonNull String packageName, int resid, @Nullable ApplicationInfo appInfo);

    public abstract @Nullable XmlResourceParser getXml(
            @NonNull String packageName, int resid, @Nullable ApplicationInfo appInfo);

    public abstract @NonNull CharSequence getApplicationLabel(@NonNull ApplicationInfo info);

    public abstract @NonNull Resources getResourcesForActivity(@NonNull ComponentName activityName)
            throws NameNotFoundException;

    public abstract @NonNull Resources getResourcesForApplication(@NonNull ApplicationInfo app)
            throws NameNotFoundException;

    public @NonNull Resources getResourcesForApplication(
            @NonNull ApplicationInfo app, @Nullable Configuration configuration) throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.getResourcesForApplication");
    }

    public abstract @NonNull Resources getResourcesForApplication(@NonNull String packageName)
            throws NameNotFoundException;

    public @Nullable PackageInfo getPackageArchiveInfo(@NonNull String archiveFilePath, int flags) {
        throw OutOfScope.member("PackageManager.getPackageArchiveInfo");
    }

    public @Nullable PackageInfo getPackageArchiveInfo(
            @NonNull String archiveFilePath, @NonNull PackageInfoFlags flags) {
        return getPackageArchiveInfo(archiveFilePath, (int) flags.getValue());
    }

    public abstract void verifyPendingInstall(int id, int verificationCode);

    public abstract void extendVerificationTimeout(int id, int verificationCodeAtTimeout, long millisecondsToDelay);

    public abstract void setInstallerPackageName(@NonNull String targetPackage, @Nullable String installerPackageName);

    @Deprecated
    public abstract @Nullable String getInstallerPackageName(@NonNull String packageName);

    public @NonNull InstallSourceInfo getInstallSourceInfo(@NonNull String packageName) throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.getInstallSourceInfo");
    }

    @Deprecated
    public abstract void addPackageToPreferred(@NonNull String packageName);

    @Deprecated
    public abstract void removePackageFromPreferred(@NonNull String packageName);

    @Deprecated
    public abstract @NonNull List<PackageInfo> getPreferredPackages(int flags);

    @Deprecated
    public abstract void addPreferredActivity(
            @NonNull IntentFilter filter, int match, ComponentName @Nullable [] set, @NonNull ComponentName activity);

    @Deprecated
    public abstract void clearPackagePreferredActivities(@NonNull String packageName);

    @Deprecated
    public abstract int getPreferredActivities(
            @NonNull List<IntentFilter> outFilters,
            @NonNull List<ComponentName> outActivities,
            @Nullable String packageName);

    public abstract void setComponentEnabledSetting(@NonNull ComponentName componentName, int newState, int flags);

    public void setComponentEnabledSettings(@NonNull List<ComponentEnabledSetting> settings) {
        throw OutOfScope.member("PackageManager.setComponentEnabledSettings");
    }

    public abstract int getComponentEnabledSetting(@NonNull ComponentName componentName);

    public boolean getSyntheticAppDetailsActivityEnabled(@NonNull String packageName) {
        throw OutOfScope.member("PackageManager.getSyntheticAppDetailsActivityEnabled");
    }

    public abstract void setApplicationEnabledSetting(@NonNull String packageName, int newState, int flags);

    public abstract int getApplicationEnabledSetting(@NonNull String packageName);

    public abstract boolean isSafeMode();

    public boolean isPackageSuspended(@NonNull String packageName) throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.isPackageSuspended");
    }

    public boolean isPackageSuspended() {
        throw OutOfScope.member("PackageManager.isPackageSuspended");
    }

    public @Nullable Bundle getSuspendedPackageAppExtras() {
        throw OutOfScope.member("PackageManager.getSuspendedPackageAppExtras");
    }

    public abstract void setApplicationCategoryHint(@NonNull String packageName, int categoryHint);

    public boolean isDeviceUpgrading() {
        throw OutOfScope.member("PackageManager.isDeviceUpgrading");
    }

    public abstract @NonNull PackageInstaller getPackageInstaller();

    public abstract boolean canRequestPackageInstalls();

    public boolean hasSigningCertificate(@NonNull String packageName, byte @NonNull [] certificate, int type) {
        throw OutOfScope.member("PackageManager.hasSigningCertificate");
    }

    public boolean hasSigningCertificate(int uid, byte @NonNull [] certificate, int type) {
        throw OutOfScope.member("PackageManager.hasSigningCertificate");
    }

    public void requestChecksums(
            @NonNull String packageName,
            boolean includeSplits,
            int required,
            @NonNull List<Certificate> trustedInstallers,
            @NonNull OnChecksumsReadyListener onChecksumsReadyListener)
            throws CertificateEncodingException, NameNotFoundException {
        throw OutOfScope.member("PackageManager.requestChecksums");
    }

    public boolean isAutoRevokeWhitelisted() {
        throw OutOfScope.member("PackageManager.isAutoRevokeWhitelisted");
    }

    public boolean isDefaultApplicationIcon(@NonNull Drawable drawable) {
        throw OutOfScope.member("PackageManager.isDefaultApplicationIcon");
    }

    public void setMimeGroup(@NonNull String mimeGroup, @NonNull Set<String> mimeTypes) {
        throw OutOfScope.member("PackageManager.setMimeGroup");
    }

    public @NonNull Set<String> getMimeGroup(@NonNull String mimeGroup) {
        throw OutOfScope.member("PackageManager.getMimeGroup");
    }

    public @NonNull Property getProperty(@NonNull String propertyName, @NonNull String packageName)
            throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.getProperty");
    }

    public @NonNull Property getProperty(@NonNull String propertyName, @NonNull ComponentName component)
            throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.getProperty");
    }

    public @NonNull List<Property> queryApplicationProperty(@NonNull String propertyName) {
        throw OutOfScope.member("PackageManager.queryApplicationProperty");
    }

    public @NonNull List<Property> queryActivityProperty(@NonNull String propertyName) {
        throw OutOfScope.member("PackageManager.queryActivityProperty");
    }

    public @NonNull List<Property> queryProviderProperty(@NonNull String propertyName) {
        throw OutOfScope.member("PackageManager.queryProviderProperty");
    }

    public @NonNull List<Property> queryReceiverProperty(@NonNull String propertyName) {
        throw OutOfScope.member("PackageManager.queryReceiverProperty");
    }

    public @NonNull List<Property> queryServiceProperty(@NonNull String propertyName) {
        throw OutOfScope.member("PackageManager.queryServiceProperty");
    }

    public boolean canPackageQuery(@NonNull String sourcePackageName, @NonNull String targetPackageName)
            throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.canPackageQuery");
    }

    public boolean @NonNull [] canPackageQuery(@NonNull String sourcePackageName, String @NonNull [] targetPackageNames)
            throws NameNotFoundException {
        throw OutOfScope.member("PackageManager.canPackageQuery");
    }

    public void relinquishUpdateOwnership(@NonNull String targetPackage) {
        throw OutOfScope.member("PackageManager.relinquishUpdateOwnership");
    }
}
