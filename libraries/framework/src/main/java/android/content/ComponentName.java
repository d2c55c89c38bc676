package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import dev.binderemu.framework.internal.os.Creators;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Names a service, receiver or provider by its package and its class. */
public final class ComponentName implements Parcelable, Cloneable, Comparable<ComponentName> {
    public static final Parcelable.@NonNull Creator<ComponentName> CREATOR =
            Creators.of(ComponentName::new, ComponentName[]::new);

    private final String packageName;
    private final String className;

    public ComponentName(@NonNull String pkg, @NonNull String cls) {
        packageName = Objects.requireNonNull(pkg, "package name is null");
        className = Objects.requireNonNull(cls, "class name is null");
    }

    public ComponentName(@NonNull Context pkg, @NonNull String cls) {
        this(pkg.getPackageName(), cls);
    }

    public ComponentName(@NonNull Context pkg, @NonNull Class<?> cls) {
        this(pkg, cls.getName());
    }

    public ComponentName(Parcel in) {
        this(in.readString(), in.readString());
    }

    /** A class name that starts with a dot is taken to be inside the package. */
    public static @NonNull ComponentName createRelative(@NonNull String pkg, @NonNull String cls) {
        if (TextUtils.isEmpty(cls)) {
            throw new IllegalArgumentException("class name cannot be empty");
        }
        return new ComponentName(pkg, cls.startsWith(".") ? pkg + cls : cls);
    }

    public static @NonNull ComponentName createRelative(@NonNull Context pkg, @NonNull String cls) {
        return createRelative(pkg.getPackageName(), cls);
    }

    public static @Nullable ComponentName unflattenFromString(@NonNull String str) {
        String[] halves = str.split("/", 2);
        return halves.length < 2 || halves[1].isEmpty() ? null : createRelative(halves[0], halves[1]);
    }

    public @NonNull String getPackageName() {
        return packageName;
    }

    public @NonNull String getClassName() {
        return className;
    }

    public String getShortClassName() {
        return className.startsWith(packageName + ".") ? className.substring(packageName.length()) : className;
    }

    public @NonNull String flattenToString() {
        return packageName + "/" + className;
    }

    public @NonNull String flattenToShortString() {
        return packageName + "/" + getShortClassName();
    }

    public String toShortString() {
        return "{" + flattenToString() + "}";
    }

    @Override
    public String toString() {
        return "ComponentInfo" + toShortString();
    }

    @Override
    public ComponentName clone() {
        return new ComponentName(packageName, className);
    }

    @Override
    public int hashCode() {
        return packageName.hashCode() + className.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComponentName name && compareTo(name) == 0;
    }

    @Override
    public int compareTo(ComponentName other) {
        return packageName.equals(other.packageName)
                ? className.compareTo(other.className)
                : packageName.compareTo(other.packageName);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(packageName);
        out.writeString(className);
    }

    public static void writeToParcel(ComponentName name, Parcel out) {
        if (name == null) {
            out.writeString(null);
        } else {
            name.writeToParcel(out, 0);
        }
    }

    public static ComponentName readFromParcel(Parcel in) {
        String pkg = in.readString();
        return pkg == null ? null : new ComponentName(pkg, in.readString());
    }

    /** Hidden on Android. */
    public static @Nullable String flattenToShortString(@Nullable ComponentName name) {
        return name == null ? null : name.flattenToShortString();
    }

    /** Hidden on Android. */
    public void appendShortString(StringBuilder out) {
        out.append(flattenToShortString());
    }

    /** Hidden on Android. */
    public static void appendShortString(StringBuilder out, String pkg, String cls) {
        new ComponentName(pkg, cls).appendShortString(out);
    }

    /** Hidden on Android. */
    public static void printShortString(PrintWriter out, String pkg, String cls) {
        out.print(new ComponentName(pkg, cls).flattenToShortString());
    }
}
