package dev.binderemu.activity.internal.pm;

import android.os.IPermissionController;

/** Answers the permission checks that {@code @EnforcePermission} generates. */
public final class PermissionService extends IPermissionController.Stub {
    private final PackageRegistry registry;

    public PermissionService(PackageRegistry registry) {
        this.registry = registry;
    }

    @Override
    public boolean checkPermission(String permission, int pid, int uid) {
        return registry.hasPermission(permission, uid);
    }
}
