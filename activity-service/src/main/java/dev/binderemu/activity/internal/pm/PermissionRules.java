package dev.binderemu.activity.internal.pm;

import android.content.pm.PermissionInfo;
import android.os.Process;
import dev.binderemu.activity.internal.manifest.AppManifest;
import java.util.List;
import java.util.Optional;

/** Decides whether a uid holds a permission, among the packages that are installed at one moment. */
record PermissionRules(List<InstalledPackage> packages) {
    static Optional<PermissionInfo> declaredBy(InstalledPackage owner, String permission) {
        return owner.manifest().permissions().stream()
                .map(AppManifest.DeclaredPermission::info)
                .filter(info -> info.name.equals(permission))
                .findFirst();
    }

    /** Android's own declaration counts first, and then that of the package that was installed first. */
    Optional<PermissionInfo> declaration(String permission) {
        return PlatformPermissions.find(permission)
                .or(() -> packages.stream()
                        .flatMap(owner -> declaredBy(owner, permission).stream())
                        .findFirst());
    }

    /** Why the uid lacks the permission, or nothing if it holds it. */
    Optional<String> refusal(String permission, int uid) {
        if (uid == Process.ROOT_UID || uid == Process.SYSTEM_UID) {
            return Optional.empty();
        }
        List<InstalledPackage> holders =
                packages.stream().filter(installed -> installed.uid() == uid).toList();
        if (holders.isEmpty()) {
            return Optional.of("No installed package has uid " + uid + ", so it holds no permissions.");
        }
        InstalledPackage holder = holders.get(0);
        if (holders.stream()
                .noneMatch(
                        installed -> installed.manifest().requestedPermissions().contains(permission))) {
            return Optional.of(
                    "The manifest of " + holder.name() + " has no <uses-permission> for " + permission + ".");
        }
        PermissionInfo declared = declaration(permission).orElse(null);
        if (declared == null) {
            return Optional.of("No installed package declares " + permission + " with a <permission> element.");
        }
        return switch (declared.getProtection()) {
            case PermissionInfo.PROTECTION_NORMAL, PermissionInfo.PROTECTION_DANGEROUS -> Optional.empty();
            case PermissionInfo.PROTECTION_INTERNAL ->
                Optional.of(permission + " is internal, so no app is granted it.");
            default ->
                holder.signingKey().equals(keyOf(declared.packageName))
                        ? Optional.empty()
                        : Optional.of(permission + " is a signature permission of " + declared.packageName + ", and "
                                + holder.name() + " has another signing key.");
        };
    }

    private String keyOf(String packageName) {
        return packages.stream()
                .filter(installed -> installed.name().equals(packageName))
                .map(InstalledPackage::signingKey)
                .findFirst()
                .orElse(InstallRequest.PLATFORM_KEY);
    }
}
