package dev.binderemu.activity.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.Signature;
import android.content.pm.SigningInfo;
import android.os.Binder;
import dev.binderemu.activity.internal.manifest.AppManifest;
import dev.binderemu.framework.internal.IPackageManager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers apps' PackageManagers from the registry. */
@SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable results.
public final class PackageManagerService extends IPackageManager.Stub {
    private static final String CHANGE_COMPONENTS = android.Manifest.permission.CHANGE_COMPONENT_ENABLED_STATE;

    private final PackageRegistry registry;

    public PackageManagerService(PackageRegistry registry) {
        this.registry = registry;
    }

    @Override
    public @Nullable PackageInfo getPackageInfo(String packageName, int flags) {
        return registry.find(packageName)
                .map(installed -> describe(installed, flags))
                .orElse(null);
    }

    @Override
    public List<PackageInfo> getInstalledPackages(int flags) {
        return new ArrayList<>(registry.all().stream()
                .map(installed -> describe(installed, flags))
                .toList());
    }

    @Override
    public String @Nullable [] getPackagesForUid(int uid) {
        return orNull(registry.withUid(uid).stream().map(InstalledPackage::name).toArray(String[]::new));
    }

    @Override
    public @Nullable String getNameForUid(int uid) {
        return registry.withUid(uid).stream()
                .findFirst()
                .map(installed -> {
                    String sharedUser = installed.manifest().sharedUserId();
                    return sharedUser == null ? installed.name() : sharedUser + ":" + uid;
                })
                .orElse(null);
    }

    @Override
    public List<ResolveInfo> query(int kind, Intent intent, int flags) {
        ComponentKind<?> components = switch (kind) {
            case SERVICES -> ComponentKind.SERVICE;
            case RECEIVERS -> ComponentKind.RECEIVER;
            case PROVIDERS -> ComponentKind.PROVIDER;
            default -> throw new IllegalArgumentException("Unknown kind of component: " + kind);
        };
        return new ComponentResolver(registry.all()).query(components, intent, flags);
    }

    @Override
    public @Nullable ProviderInfo resolveContentProvider(String authority, int flags) {
        return new ComponentResolver(registry.all()).provider(authority, flags).orElse(null);
    }

    @Override
    public @Nullable PermissionInfo getPermissionInfo(String permission, int flags) {
        return new PermissionRules(registry.all())
                .declaration(permission)
                .map(info -> copy(info, flags))
                .orElse(null);
    }

    @Override
    public boolean hasPermission(String permission, int uid) {
        return registry.hasPermission(permission, uid);
    }

    @Override
    public void setComponentEnabledSetting(ComponentName component, int state) {
        if (state < PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
                || state > PackageManager.COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED) {
            throw new IllegalArgumentException("Invalid new component state: " + state);
        }
        InstalledPackage owner = owner(component);
        int caller = Binder.getCallingUid();
        if (caller != owner.uid() && !registry.hasPermission(CHANGE_COMPONENTS, caller)) {
            throw new SecurityException("Attempt to change component state; pid=" + Binder.getCallingPid() + ", uid="
                    + caller + ", component=" + component);
        }
        // The two higher states apply to whole apps, and Android ignores them for a component.
        if (state <= PackageManager.COMPONENT_ENABLED_STATE_DISABLED) {
            owner.setEnabledSetting(component.getClassName(), state);
        }
    }

    @Override
    public int getComponentEnabledSetting(ComponentName component) {
        return owner(component).enabledSetting(component.getClassName());
    }

    private InstalledPackage owner(ComponentName component) {
        return registry.find(component.getPackageName())
                .orElseThrow(() -> new IllegalArgumentException("Unknown component: " + component));
    }

    @SuppressWarnings("deprecation")
    private PackageInfo describe(InstalledPackage installed, int flags) {
        AppManifest manifest = installed.manifest();
        PackageInfo info = new PackageInfo();
        info.packageName = installed.name();
        info.versionCode = manifest.versionCode();
        info.versionName = manifest.versionName();
        info.sharedUserId = manifest.sharedUserId();
        info.firstInstallTime = installed.firstInstallTime();
        info.lastUpdateTime = installed.lastUpdateTime();
        info.applicationInfo = installed.applicationInfo(flags);
        if ((flags & PackageManager.GET_SERVICES) != 0) {
            info.services = orNull(
                    components(installed, ComponentKind.SERVICE, info, flags).toArray(ServiceInfo[]::new));
        }
        if ((flags & PackageManager.GET_RECEIVERS) != 0) {
            info.receivers = orNull(
                    components(installed, ComponentKind.RECEIVER, info, flags).toArray(ActivityInfo[]::new));
        }
        if ((flags & PackageManager.GET_PROVIDERS) != 0) {
            info.providers = orNull(
                    components(installed, ComponentKind.PROVIDER, info, flags).toArray(ProviderInfo[]::new));
        }
        if ((flags & PackageManager.GET_PERMISSIONS) != 0) {
            info.permissions = orNull(manifest.permissions().stream()
                    .map(permission -> copy(permission.info(), flags))
                    .toArray(PermissionInfo[]::new));
            List<String> requested = manifest.requestedPermissions();
            info.requestedPermissions = orNull(requested.toArray(String[]::new));
            info.requestedPermissionsFlags = requested.isEmpty()
                    ? null
                    : requested.stream()
                            .mapToInt(permission -> requestFlags(permission, installed.uid()))
                            .toArray();
        }
        if ((flags & PackageManager.GET_SIGNATURES) != 0) {
            info.signatures = new Signature[] {installed.signature()};
        }
        if ((flags & PackageManager.GET_SIGNING_CERTIFICATES) != 0) {
            info.signingInfo = new SigningInfo(installed.signature());
        }
        return info;
    }

    private int requestFlags(String permission, int uid) {
        // Android sets the lowest bit, REQUESTED_PERMISSION_REQUIRED, for every request.
        return 1 | (registry.hasPermission(permission, uid) ? PackageInfo.REQUESTED_PERMISSION_GRANTED : 0);
    }

    private static <T extends ComponentInfo> Stream<T> components(
            InstalledPackage installed, ComponentKind<T> kind, PackageInfo owner, int flags) {
        return installed
                .visible(kind, flags)
                .map(component -> InstalledPackage.copy(kind, component, owner.applicationInfo, flags));
    }

    @SuppressWarnings("deprecation")
    private static PermissionInfo copy(PermissionInfo info, int flags) {
        return InstalledPackage.withMetaData(new PermissionInfo(info), flags);
    }

    /** Android leaves an array null where it would be empty. */
    private static <T> T @Nullable [] orNull(T[] array) {
        return array.length == 0 ? null : array;
    }
}
