package android.os;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Android's system properties, kept among those of the JVM. Other JVMs of the device do not see them. */
public class SystemProperties {
    public static final int PROP_VALUE_MAX = 91;

    private static final Map<String, String> DEFAULTS =
            Map.of("ro.build.version.sdk", "34", "ro.build.version.release", "14", "ro.build.version.codename", "REL");
    private static final List<Runnable> CALLBACKS = new CopyOnWriteArrayList<>();

    private SystemProperties() {}

    /** Empty for a property that is not set. */
    public static @NonNull String get(@NonNull String key) {
        return key.isEmpty() ? "" : System.getProperty(key, DEFAULTS.getOrDefault(key, ""));
    }

    public static @NonNull String get(@NonNull String key, @Nullable String defaultValue) {
        String value = get(key);
        return value.isEmpty() && defaultValue != null ? defaultValue : value;
    }

    public static int getInt(@NonNull String key, int defaultValue) {
        long value = getLong(key, defaultValue);
        return value == (int) value ? (int) value : defaultValue;
    }

    public static long getLong(@NonNull String key, long defaultValue) {
        try {
            return Long.decode(get(key));
        } catch (NumberFormatException e) {
            return defaultValue;
        }
    }

    public static boolean getBoolean(@NonNull String key, boolean defaultValue) {
        return switch (get(key)) {
            case "1", "y", "yes", "on", "true" -> true;
            case "0", "n", "no", "off", "false" -> false;
            default -> defaultValue;
        };
    }

    /** A property whose name starts with {@code ro.} can be set only once. */
    public static synchronized void set(@NonNull String key, @Nullable String value) {
        String text = Objects.requireNonNullElse(value, "");
        boolean readOnly = key.startsWith("ro.");
        if (readOnly && !get(key).isEmpty()) {
            throw new RuntimeException("failed to set system property " + key + ", which is read-only");
        }
        if (!readOnly && text.length() > PROP_VALUE_MAX) {
            throw new IllegalArgumentException(
                    "The value of system property " + key + " has more than " + PROP_VALUE_MAX + " characters");
        }
        System.setProperty(key, text);
    }

    /** The callback runs at {@link #reportSyspropChanged()}, and not at {@link #set}. */
    public static void addChangeCallback(@NonNull Runnable callback) {
        CALLBACKS.add(callback);
    }

    public static void removeChangeCallback(@NonNull Runnable callback) {
        CALLBACKS.remove(callback);
    }

    public static void reportSyspropChanged() {
        CALLBACKS.forEach(Runnable::run);
    }
}
