package android.app.admin;

import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.UserHandle;
import dev.binderemu.framework.internal.OutOfScope;
import org.jspecify.annotations.NonNull;

/** A placeholder with the members that grpc-binder links against. Robolectric has the real one. */
public class DevicePolicyManager {
    DevicePolicyManager() {}

    public boolean bindDeviceAdminServiceAsUser(
            @NonNull ComponentName admin,
            @NonNull Intent serviceIntent,
            @NonNull ServiceConnection conn,
            int flags,
            @NonNull UserHandle targetUser) {
        throw OutOfScope.member("DevicePolicyManager.bindDeviceAdminServiceAsUser");
    }

    public boolean isDeviceOwnerApp(String packageName) {
        throw OutOfScope.member("DevicePolicyManager.isDeviceOwnerApp");
    }

    public boolean isProfileOwnerApp(String packageName) {
        throw OutOfScope.member("DevicePolicyManager.isProfileOwnerApp");
    }

    public boolean isOrganizationOwnedDeviceWithManagedProfile() {
        throw OutOfScope.member("DevicePolicyManager.isOrganizationOwnedDeviceWithManagedProfile");
    }
}
