package android.os;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NonNull;

/** The version of Android that the emulator follows, and the device that it says it is. */
public class Build {
    public static final String UNKNOWN = "unknown";

    private static final String NAME = "binderemu";
    private static final long RELEASE_DAY_SECONDS = LocalDate.of(2023, 10, 4).toEpochDay() * 86_400;

    public static final String BRAND = SystemProperties.get("ro.product.brand", NAME);
    public static final String MANUFACTURER = SystemProperties.get("ro.product.manufacturer", NAME);
    public static final String PRODUCT = SystemProperties.get("ro.product.name", NAME);
    public static final String DEVICE = SystemProperties.get("ro.product.device", NAME);
    public static final String MODEL = SystemProperties.get("ro.product.model", "Binder Emulator");
    public static final String BOARD = SystemProperties.get("ro.product.board", NAME);
    public static final String HARDWARE = SystemProperties.get("ro.hardware", NAME);
    public static final String BOOTLOADER = SystemProperties.get("ro.bootloader", UNKNOWN);
    public static final String RADIO = SystemProperties.get("gsm.version.baseband", UNKNOWN);
    public static final String SERIAL = SystemProperties.get("ro.serialno", UNKNOWN);
    public static final @NonNull String SKU = SystemProperties.get("ro.boot.hardware.sku", UNKNOWN);
    public static final @NonNull String ODM_SKU = SystemProperties.get("ro.boot.product.hardware.sku", UNKNOWN);
    public static final @NonNull String SOC_MANUFACTURER = SystemProperties.get("ro.soc.manufacturer", UNKNOWN);
    public static final @NonNull String SOC_MODEL = SystemProperties.get("ro.soc.model", UNKNOWN);
    public static final String ID = SystemProperties.get("ro.build.id", NAME);
    public static final String DISPLAY = SystemProperties.get("ro.build.display.id", NAME);
    public static final String TYPE = SystemProperties.get("ro.build.type", "user");
    public static final String TAGS = SystemProperties.get("ro.build.tags", "release-keys");
    public static final String USER = SystemProperties.get("ro.build.user", UNKNOWN);
    public static final String HOST = SystemProperties.get("ro.build.host", UNKNOWN);
    public static final long TIME = SystemProperties.getLong("ro.build.date.utc", RELEASE_DAY_SECONDS) * 1000;
    public static final String FINGERPRINT = "%s/%s/%s:%s/%s/%s:%s/%s"
            .formatted(BRAND, PRODUCT, DEVICE, VERSION.RELEASE, ID, VERSION.INCREMENTAL, TYPE, TAGS);

    public static final String CPU_ABI = "aarch64".equals(System.getProperty("os.arch")) ? "arm64-v8a" : "x86_64";
    public static final String CPU_ABI2 = String.valueOf("");
    public static final String[] SUPPORTED_ABIS = {CPU_ABI};
    public static final String[] SUPPORTED_64_BIT_ABIS = {CPU_ABI};
    public static final String[] SUPPORTED_32_BIT_ABIS = {};

    public static final boolean IS_DEBUGGABLE = SystemProperties.getBoolean("ro.debuggable", false);
    public static final boolean IS_EMULATOR = SystemProperties.getBoolean("ro.boot.qemu", false);
    public static final boolean IS_ENG = TYPE.equals("eng");
    public static final boolean IS_USERDEBUG = TYPE.equals("userdebug");
    public static final boolean IS_USER = TYPE.equals("user");
    public static final int HW_TIMEOUT_MULTIPLIER = SystemProperties.getInt("ro.hw_timeout_multiplier", 1);

    public static boolean isDebuggable() {
        return IS_DEBUGGABLE;
    }

    public static String getSerial() {
        return SERIAL;
    }

    /** Null for a device with no radio. */
    public static String getRadioVersion() {
        return RADIO.equals(UNKNOWN) ? null : RADIO;
    }

    public static @NonNull List<Partition> getFingerprintedPartitions() {
        return new ArrayList<>(List.of(Partition.SYSTEM));
    }

    /** A part of the device's storage that has a build of its own. There is only the system's. */
    public static class Partition {
        public static final String PARTITION_NAME_SYSTEM = "system";

        private static final Partition SYSTEM = new Partition();

        private Partition() {}

        public @NonNull String getName() {
            return PARTITION_NAME_SYSTEM;
        }

        public @NonNull String getFingerprint() {
            return FINGERPRINT;
        }

        public long getBuildTimeMillis() {
            return TIME;
        }
    }

    /** These are not compile-time constants, so that code which tests them still does so on a device. */
    public static class VERSION {
        public static final int SDK_INT = Integer.valueOf(VERSION_CODES.UPSIDE_DOWN_CAKE);
        public static final int PREVIEW_SDK_INT = Integer.valueOf(0);
        public static final String RELEASE = String.valueOf("14");
        public static final String CODENAME = String.valueOf("REL");
        public static final String SDK = Integer.toString(SDK_INT);
        public static final @NonNull String RELEASE_OR_CODENAME = RELEASE;
        public static final @NonNull String RELEASE_OR_PREVIEW_DISPLAY = RELEASE;
        public static final String INCREMENTAL = SystemProperties.get("ro.build.version.incremental", "1");
        public static final String BASE_OS = SystemProperties.get("ro.build.version.base_os");
        public static final String SECURITY_PATCH = SystemProperties.get("ro.build.version.security_patch");
        public static final int MEDIA_PERFORMANCE_CLASS = Integer.valueOf(0);

        public static final int RESOURCES_SDK_INT = SDK_INT;
        public static final int DEVICE_INITIAL_SDK_INT = SDK_INT;
        public static final String[] ACTIVE_CODENAMES = {};
        public static final Set<String> KNOWN_CODENAMES = Set.of();
    }

    /** The API level of each release. */
    @SuppressWarnings("checkstyle:TypeName")
    public static class VERSION_CODES {
        public static final int CUR_DEVELOPMENT = 10_000;
        public static final int BASE = 1;
        public static final int BASE_1_1 = 2;
        public static final int CUPCAKE = 3;
        public static final int DONUT = 4;
        public static final int ECLAIR = 5;
        public static final int ECLAIR_0_1 = 6;
        public static final int ECLAIR_MR1 = 7;
        public static final int FROYO = 8;
        public static final int GINGERBREAD = 9;
        public static final int GINGERBREAD_MR1 = 10;
        public static final int HONEYCOMB = 11;
        public static final int HONEYCOMB_MR1 = 12;
        public static final int HONEYCOMB_MR2 = 13;
        public static final int ICE_CREAM_SANDWICH = 14;
        public static final int ICE_CREAM_SANDWICH_MR1 = 15;
        public static final int JELLY_BEAN = 16;
        public static final int JELLY_BEAN_MR1 = 17;
        public static final int JELLY_BEAN_MR2 = 18;
        public static final int KITKAT = 19;
        public static final int KITKAT_WATCH = 20;
        public static final int LOLLIPOP = 21;
        public static final int LOLLIPOP_MR1 = 22;
        public static final int M = 23;
        public static final int N = 24;
        public static final int N_MR1 = 25;
        public static final int O = 26;
        public static final int O_MR1 = 27;
        public static final int P = 28;
        public static final int Q = 29;
        public static final int R = 30;
        public static final int S = 31;
        public static final int S_V2 = 32;
        public static final int TIRAMISU = 33;
        public static final int UPSIDE_DOWN_CAKE = 34;
        public static final int VANILLA_ICE_CREAM = 35;
    }
}
