package android.content;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.Process;
import android.os.UserHandle;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.app.LoadedApp;
import dev.binderemu.framework.internal.os.Creators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Says which app accesses data, and on whose behalf. Reading one from a Parcel checks it against the caller. */
public final class AttributionSource implements Parcelable {
    public static final Parcelable.@NonNull Creator<AttributionSource> CREATOR =
            Creators.of(AttributionSource::readFromCaller, AttributionSource[]::new);

    private static final IBinder DEFAULT_TOKEN = new Binder("android.content.AttributionSource");

    private final int uid;
    private final int pid;
    private final String packageName;
    private final String attributionTag;
    private final IBinder token;
    private final String[] renouncedPermissions;
    private final AttributionSource next;

    /** Hidden on Android. */
    public AttributionSource(int uid, @Nullable String packageName, @Nullable String attributionTag) {
        this(uid, Process.INVALID_PID, packageName, attributionTag);
    }

    /** Hidden on Android. */
    public AttributionSource(int uid, int pid, @Nullable String packageName, @Nullable String attributionTag) {
        this(uid, pid, packageName, attributionTag, DEFAULT_TOKEN, null, null);
    }

    /** Hidden on Android. */
    public AttributionSource(
            int uid,
            int pid,
            @Nullable String packageName,
            @Nullable String attributionTag,
            @NonNull IBinder token,
            String @Nullable [] renouncedPermissions,
            @Nullable AttributionSource next) {
        this.uid = uid;
        this.pid = pid;
        this.packageName = packageName;
        this.attributionTag = attributionTag;
        this.token = token;
        this.renouncedPermissions = renouncedPermissions;
        this.next = next;
    }

    public static @NonNull AttributionSource myAttributionSource() {
        return new AttributionSource(Process.myUid(), Process.myPid(), LoadedApp.currentPackage(), null);
    }

    public int getUid() {
        return uid;
    }

    public int getPid() {
        return pid;
    }

    public @Nullable String getPackageName() {
        return packageName;
    }

    public @Nullable String getAttributionTag() {
        return attributionTag;
    }

    public @Nullable AttributionSource getNext() {
        return next;
    }

    /** Hidden on Android. */
    public @NonNull IBinder getToken() {
        return token;
    }

    /** Root and the system may speak for any uid. */
    public boolean checkCallingUid() {
        int caller = Binder.getCallingUid();
        return caller == uid || caller == Process.ROOT_UID || UserHandle.getAppId(caller) == Process.SYSTEM_UID;
    }

    public boolean isTrusted(@NonNull Context context) {
        throw OutOfScope.member("AttributionSource.isTrusted");
    }

    public void enforceCallingUid() {
        if (!checkCallingUid()) {
            throw new SecurityException("Calling uid: " + Binder.getCallingUid() + " doesn't match source uid: " + uid);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributionSource source && identity().equals(source.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Leaves out the pid, which a one-way call loses. */
    private List<Object> identity() {
        return Arrays.asList(uid, packageName, attributionTag, token, Arrays.toString(renouncedPermissions), next);
    }

    @Override
    public String toString() {
        return "AttributionSource { uid = %s, packageName = %s, attributionTag = %s, token = %s, next = %s }"
                .formatted(uid, packageName, attributionTag, token, next);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    /** The bytes are those of a structured AIDL parcelable, which starts with its size. */
    @Override
    public void writeToParcel(@NonNull Parcel dest, int flags) {
        int start = dest.dataPosition();
        dest.writeInt(0);
        dest.writeInt(pid);
        dest.writeInt(uid);
        dest.writeString(packageName);
        dest.writeString(attributionTag);
        dest.writeStrongBinder(token);
        dest.writeStringArray(renouncedPermissions);
        dest.writeTypedList(Stream.ofNullable(next).toList(), flags);
        int end = dest.dataPosition();
        dest.setDataPosition(start);
        dest.writeInt(end - start);
        dest.setDataPosition(end);
    }

    private static AttributionSource readFromCaller(Parcel in) {
        if (!Binder.isDirectlyHandlingTransaction()) {
            throw new SecurityException(
                    "AttributionSource should be unparceled during a binder transaction for proper verification.");
        }
        int callingPid = Binder.getCallingPid();
        AttributionSource source = read(in, callingPid != 0);
        source.enforceCallingUid();
        if (source.pid != Process.INVALID_PID && source.pid != callingPid) {
            throw new SecurityException("Calling pid: " + callingPid + " doesn't match source pid: " + source.pid);
        }
        return source;
    }

    private static AttributionSource read(Parcel in, boolean keepPid) {
        int start = in.dataPosition();
        int size = in.readInt();
        if (size < Integer.BYTES || size > in.dataSize() - start) {
            throw new BadParcelableException("An AttributionSource cannot have " + size + " bytes");
        }
        int pid = in.readInt();
        AttributionSource source = new AttributionSource(
                in.readInt(),
                keepPid ? pid : Process.INVALID_PID,
                in.readString(),
                in.readString(),
                in.readStrongBinder(),
                in.createStringArray(),
                in.readInt() > 0 && in.readBoolean() ? read(in, true) : null);
        in.setDataPosition(start + size);
        return source;
    }

    /** Builds one AttributionSource, and cannot be used again. */
    public static final class Builder {
        private final int uid;
        private int pid = Process.INVALID_PID;
        private String packageName;
        private String attributionTag;
        private AttributionSource next;
        private boolean built;

        public Builder(int uid) {
            this.uid = uid;
        }

        /** On Android 14, only the uid of the given source reaches the result. */
        public Builder(@NonNull AttributionSource current) {
            if (current == null) {
                throw new IllegalArgumentException("current AttributionSource can not be null");
            }
            uid = current.uid;
        }

        public @NonNull Builder setPid(int value) {
            requireUnused();
            pid = value;
            return this;
        }

        public @NonNull Builder setPackageName(@Nullable String value) {
            requireUnused();
            packageName = value;
            return this;
        }

        public @NonNull Builder setAttributionTag(@Nullable String value) {
            requireUnused();
            attributionTag = value;
            return this;
        }

        public @NonNull Builder setNext(@Nullable AttributionSource value) {
            requireUnused();
            next = value;
            return this;
        }

        public @NonNull AttributionSource build() {
            requireUnused();
            built = true;
            return new AttributionSource(uid, pid, packageName, attributionTag, DEFAULT_TOKEN, null, next);
        }

        private void requireUnused() {
            if (built) {
                throw new IllegalStateException(
                        "This Builder should not be reused. Use a new Builder instance instead");
            }
        }
    }
}
