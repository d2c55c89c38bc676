package android.os;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Checks callers for the helpers that {@code @EnforcePermission} generates. It asks the activity manager, and without one the service "permission". A test
 * can override {@link #checkPermission} and pass its own enforcer to the stub's constructor.
 */
public class PermissionEnforcer {
    private static final String SERVICE = "permission";
    private static final int GRANTED = 0;
    private static final int HARD_DENIED = 2;

    /** Why the service could not be asked during this thread's check. It is told beside Android's message. */
    private static final ThreadLocal<String> OBSTACLE = ThreadLocal.withInitial(() -> "");

    protected PermissionEnforcer() {}

    /** Returns 0 if the process has the permission. Root and the system have every permission. */
    protected int checkPermission(String permission, int pid, int uid) {
        int appId = UserHandle.getAppId(uid);
        if (appId == Process.ROOT_UID || appId == Process.SYSTEM_UID) {
            return GRANTED;
        }
        IBinder service = ServiceManager.checkService(IPermissionController.NAME);
        if (service == null) {
            service = ServiceManager.checkService(SERVICE);
        }
        if (service == null) {
            OBSTACLE.set(
                    " (the device has no service '" + SERVICE + "', so only root and the system have permissions)");
            return HARD_DENIED;
        }
        try {
            return IPermissionController.Stub.asInterface(service).checkPermission(permission, pid, uid)
                    ? GRANTED
                    : HARD_DENIED;
        } catch (RemoteException e) {
            OBSTACLE.set(" (the service '" + SERVICE + "' did not answer: " + e + ")");
            return HARD_DENIED;
        }
    }

    public void enforcePermission(String permission, int pid, int uid) {
        enforce(permission, held -> held.test(permission), pid, uid);
    }

    public void enforcePermissionAllOf(String[] permissions, int pid, int uid) {
        enforce(listed("allOf", permissions), held -> Arrays.stream(permissions).allMatch(held), pid, uid);
    }

    public void enforcePermissionAnyOf(String[] permissions, int pid, int uid) {
        enforce(listed("anyOf", permissions), held -> Arrays.stream(permissions).anyMatch(held), pid, uid);
    }

    private void enforce(String wanted, Predicate<Predicate<String>> rule, int pid, int uid) {
        OBSTACLE.remove();
        if (!rule.test(permission -> checkPermission(permission, pid, uid) == GRANTED)) {
            throw new SecurityException("Access denied, requires: " + wanted + OBSTACLE.get());
        }
    }

    private static String listed(String quantifier, String[] permissions) {
        return quantifier + "={" + String.join(", ", permissions) + "}";
    }
}
