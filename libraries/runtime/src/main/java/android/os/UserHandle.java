package android.os;

import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** One of a device's users. Each user has a range of 100,000 uids, and an app has the same place in every range. */
public final class UserHandle implements Parcelable {
    public static final int PER_USER_RANGE = 100_000;

    public static final int USER_SYSTEM = 0;
    public static final int USER_OWNER = USER_SYSTEM;
    public static final int USER_ALL = -1;
    public static final int USER_CURRENT = -2;
    public static final int USER_CURRENT_OR_SELF = -3;
    public static final int USER_NULL = -10_000;

    public static final UserHandle SYSTEM = new UserHandle(USER_SYSTEM);
    public static final UserHandle OWNER = SYSTEM;
    public static final UserHandle ALL = new UserHandle(USER_ALL);
    public static final UserHandle CURRENT = new UserHandle(USER_CURRENT);
    public static final UserHandle CURRENT_OR_SELF = new UserHandle(USER_CURRENT_OR_SELF);

    public static final @NonNull Creator<UserHandle> CREATOR = new Creator<>() {
        @Override
        public UserHandle createFromParcel(Parcel source) {
            return of(source.readInt());
        }

        @Override
        public UserHandle[] newArray(int size) {
            return new UserHandle[size];
        }
    };

    private final int id;

    public UserHandle(int userId) {
        id = userId;
    }

    public UserHandle(Parcel in) {
        this(in.readInt());
    }

    public static UserHandle of(int userId) {
        return switch (userId) {
            case USER_SYSTEM -> SYSTEM;
            case USER_ALL -> ALL;
            case USER_CURRENT -> CURRENT;
            case USER_CURRENT_OR_SELF -> CURRENT_OR_SELF;
            default -> new UserHandle(userId);
        };
    }

    public static UserHandle getUserHandleForUid(int uid) {
        return of(getUserId(uid));
    }

    public static int getUserId(int uid) {
        return uid / PER_USER_RANGE;
    }

    public static int getAppId(int uid) {
        return uid % PER_USER_RANGE;
    }

    public static int getUid(int userId, int appId) {
        return appId < 0 ? appId : userId * PER_USER_RANGE + getAppId(appId);
    }

    public int getUid(int appId) {
        return getUid(id, appId);
    }

    public static int myUserId() {
        return getUserId(Process.myUid());
    }

    public static int getCallingUserId() {
        return getUserId(Binder.getCallingUid());
    }

    public static int getCallingAppId() {
        return getAppId(Binder.getCallingUid());
    }

    public static boolean isSameUser(int uid1, int uid2) {
        return getUserId(uid1) == getUserId(uid2);
    }

    public static boolean isSameApp(int uid1, int uid2) {
        return getAppId(uid1) == getAppId(uid2);
    }

    public static boolean isApp(int uid) {
        return Process.isApplicationUid(uid);
    }

    public static boolean isCore(int uid) {
        return Process.isCoreUid(uid);
    }

    public static boolean isIsolated(int uid) {
        return Process.isIsolatedUid(uid);
    }

    /** The short form that {@code dumpsys} prints, such as {@code 1000}, {@code u0a12} or {@code u0i3}. */
    public static String formatUid(int uid) {
        if (uid < Process.FIRST_APPLICATION_UID) {
            return Integer.toString(uid);
        }
        int appId = getAppId(uid);
        String user = "u" + getUserId(uid);
        if (appId > Process.FIRST_ISOLATED_UID) {
            return user + "i" + (appId - Process.FIRST_ISOLATED_UID);
        }
        if (isIsolated(appId)) {
            return user + "ai" + (appId - Process.FIRST_APP_ZYGOTE_ISOLATED_UID);
        }
        return user + (isCore(appId) ? "s" + appId : "a" + (appId - Process.FIRST_APPLICATION_UID));
    }

    public int getIdentifier() {
        return id;
    }

    public boolean isSystem() {
        return id == USER_SYSTEM;
    }

    public static void writeToParcel(UserHandle handle, Parcel out) {
        out.writeInt(Objects.requireNonNullElseGet(handle, () -> of(USER_NULL)).id);
    }

    /** Reads what {@link #writeToParcel(UserHandle, Parcel)} wrote, which may be null. */
    public static UserHandle readFromParcel(Parcel in) {
        int userId = in.readInt();
        return userId == USER_NULL ? null : of(userId);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeInt(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UserHandle that && id == that.id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return "UserHandle{" + id + "}";
    }
}
