package dev.binderemu.framework.internal.app;

import android.content.pm.PackageManager;
import android.os.Binder;
import dev.binderemu.framework.internal.OutOfScopeContext;
import dev.binderemu.runtime.ProcessState;
import org.jspecify.annotations.Nullable;

/** The part of a context that checks permissions. */
abstract class PermissionCheckingContext extends OutOfScopeContext {
    private final LoadedApp app;

    PermissionCheckingContext(LoadedApp app) {
        this.app = app;
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        if (permission == null) {
            throw new IllegalArgumentException("permission is null");
        }
        return SystemCall.get(() -> app.manager().hasPermission(permission, uid))
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    /** Outside a call from another process there is no caller, and so no permission. */
    @Override
    public int checkCallingPermission(String permission) {
        return callingPid() == app.process().pid()
                ? PackageManager.PERMISSION_DENIED
                : checkCallingOrSelfPermission(permission);
    }

    @Override
    public int checkCallingOrSelfPermission(String permission) {
        return checkPermission(permission, callingPid(), callingUid());
    }

    @Override
    public int checkSelfPermission(String permission) {
        return checkPermission(permission, app.process().pid(), app.process().uid());
    }

    @Override
    public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
        enforce(checkPermission(permission, pid, uid), message, "uid " + uid + " does not have " + permission);
    }

    @Override
    public void enforceCallingPermission(String permission, @Nullable String message) {
        enforce(checkCallingPermission(permission), message, "uid " + callingUid() + " does not have " + permission);
    }

    @Override
    public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
        enforce(
                checkCallingOrSelfPermission(permission),
                message,
                "Neither user " + callingUid() + " nor current process has " + permission);
    }

    private static void enforce(int result, @Nullable String message, String denial) {
        if (result != PackageManager.PERMISSION_GRANTED) {
            throw new SecurityException((message == null ? "" : message + ": ") + denial + ".");
        }
    }

    /** A test's thread belongs to another process than the context that it uses, and is then the app itself. */
    private boolean isOnOwnThread() {
        return ProcessState.self() == app.process();
    }

    private int callingPid() {
        return isOnOwnThread() ? Binder.getCallingPid() : app.process().pid();
    }

    private int callingUid() {
        return isOnOwnThread() ? Binder.getCallingUid() : app.process().uid();
    }
}
