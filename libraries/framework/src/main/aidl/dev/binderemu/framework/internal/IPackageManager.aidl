package dev.binderemu.framework.internal;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;

/** What apps ask about the installed packages. Every `flags` takes PackageManager's constants. */
interface IPackageManager {
    const int SERVICES = 0;
    const int RECEIVERS = 1;
    const int PROVIDERS = 2;

    @nullable PackageInfo getPackageInfo(String packageName, int flags);

    List<PackageInfo> getInstalledPackages(int flags);

    @nullable String[] getPackagesForUid(int uid);

    @nullable String getNameForUid(int uid);

    /** The components of one kind that match, the best one first. */
    List<ResolveInfo> query(int kind, in Intent intent, int flags);

    @nullable ProviderInfo resolveContentProvider(String authority, int flags);

    @nullable PermissionInfo getPermissionInfo(String permission, int flags);

    boolean hasPermission(String permission, int uid);

    void setComponentEnabledSetting(in ComponentName component, int state);

    int getComponentEnabledSetting(in ComponentName component);
}
