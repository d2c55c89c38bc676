package android.os;

import dev.binderemu.runtime.internal.parcel.BundleEntries;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map from strings to values. A getter that finds a value of another type logs that and gives its default. */
public class BaseBundle {
    final BundleEntries entries = new BundleEntries();

    BaseBundle() {}

    public int size() {
        return entries.map().size();
    }

    public boolean isEmpty() {
        return entries.map().isEmpty();
    }

    public void clear() {
        entries.clear();
    }

    public boolean containsKey(String key) {
        return entries.map().containsKey(key);
    }

    public @Nullable Object get(String key) {
        return entries.get(key);
    }

    public void remove(String key) {
        entries.map().remove(key);
    }

    public void putAll(PersistableBundle bundle) {
        entries.putAll(bundle.entries);
    }

    public Set<String> keySet() {
        return entries.map().keySet();
    }

    /** Whether the entries are still the bytes that they arrived as. */
    public boolean isParcelled() {
        return entries.isParcelled();
    }

    /** False for entries that are still bytes, which this does not read. */
    public boolean isDefinitelyEmpty() {
        return !isParcelled() && isEmpty();
    }

    /** Whether the entries are equal. Values that have not been read yet count as different. */
    public boolean kindofEquals(BaseBundle other) {
        return other != null && entries.map().equals(other.entries.map());
    }

    public static boolean kindofEquals(@Nullable BaseBundle a, @Nullable BaseBundle b) {
        return a == null ? b == null : a.kindofEquals(b);
    }

    public void putObject(@Nullable String key, @Nullable Object value) {
        entries.put(key, value);
    }

    public void putBoolean(@Nullable String key, boolean value) {
        entries.put(key, value);
    }

    public boolean getBoolean(String key) {
        return getBoolean(key, false);
    }

    public boolean getBoolean(String key, boolean defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Boolean.class), defaultValue);
    }

    public void putInt(@Nullable String key, int value) {
        entries.put(key, value);
    }

    public int getInt(String key) {
        return getInt(key, 0);
    }

    public int getInt(String key, int defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Integer.class), defaultValue);
    }

    public void putLong(@Nullable String key, long value) {
        entries.put(key, value);
    }

    public long getLong(String key) {
        return getLong(key, 0);
    }

    public long getLong(String key, long defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Long.class), defaultValue);
    }

    public void putDouble(@Nullable String key, double value) {
        entries.put(key, value);
    }

    public double getDouble(String key) {
        return getDouble(key, 0);
    }

    public double getDouble(String key, double defaultValue) {
        return Objects.requireNonNullElse(entries.get(key, Double.class), defaultValue);
    }

    public void putString(@Nullable String key, @Nullable String value) {
        entries.put(key, value);
    }

    public @Nullable String getString(@Nullable String key) {
        return entries.get(key, String.class);
    }

    public String getString(@Nullable String key, String defaultValue) {
        String value = getString(key);
        return value == null ? defaultValue : value;
    }

    public void putBooleanArray(@Nullable String key, boolean @Nullable [] value) {
        entries.put(key, value);
    }

    public boolean @Nullable [] getBooleanArray(@Nullable String key) {
        return entries.get(key, boolean[].class);
    }

    public void putIntArray(@Nullable String key, int @Nullable [] value) {
        entries.put(key, value);
    }

    public int @Nullable [] getIntArray(@Nullable String key) {
        return entries.get(key, int[].class);
    }

    public void putLongArray(@Nullable String key, long @Nullable [] value) {
        entries.put(key, value);
    }

    public long @Nullable [] getLongArray(@Nullable String key) {
        return entries.get(key, long[].class);
    }

    public void putDoubleArray(@Nullable String key, double @Nullable [] value) {
        entries.put(key, value);
    }

    public double @Nullable [] getDoubleArray(@Nullable String key) {
        return entries.get(key, double[].class);
    }

    public void putStringArray(@Nullable String key, String @Nullable [] value) {
        entries.put(key, value);
    }

    public String @Nullable [] getStringArray(@Nullable String key) {
        return entries.get(key, String[].class);
    }
}
