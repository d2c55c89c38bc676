package dev.binderemu.activity.internal.pm;

import android.content.pm.ProviderInfo;
import dev.binderemu.activity.internal.manifest.AppManifest;
import dev.binderemu.activity.internal.manifest.DeclaredComponent;
import dev.binderemu.activity.internal.manifest.ManifestLocation;
import java.util.List;
import java.util.Objects;

/** The reasons for which Android refuses an app that has a valid manifest. Each message ends with Android's code. */
final class InstallRules {
    private InstallRules() {}

    static void check(AppManifest manifest, String key, List<InstalledPackage> installed) {
        String sharedUser = manifest.sharedUserId();
        if (sharedUser != null && sharedUser.startsWith("android.uid.") && !key.equals(InstallRequest.PLATFORM_KEY)) {
            throw refusal(
                    manifest.location(),
                    "the shared user " + sharedUser + " needs the signing key \"" + InstallRequest.PLATFORM_KEY + "\"",
                    "SHARED_USER_INCOMPATIBLE");
        }
        for (InstalledPackage other : installed) {
            if (other.name().equals(manifest.packageName())) {
                checkUpdate(manifest, key, other);
                continue;
            }
            checkAuthorities(manifest, other);
            if (!key.equals(other.signingKey())) {
                checkOtherSigner(manifest, other);
            }
        }
    }

    private static void checkUpdate(AppManifest manifest, String key, InstalledPackage old) {
        if (!key.equals(old.signingKey())) {
            throw refusal(
                    manifest.location(),
                    old.name() + " is installed with another signing key; uninstall it first",
                    "UPDATE_INCOMPATIBLE");
        }
        if (!Objects.equals(manifest.sharedUserId(), old.manifest().sharedUserId())) {
            throw refusal(
                    manifest.location(),
                    old.name() + " is installed with another sharedUserId; uninstall it first",
                    "UID_CHANGED");
        }
    }

    private static void checkAuthorities(AppManifest manifest, InstalledPackage other) {
        List<String> taken = other.manifest().providers().stream()
                .flatMap(provider -> authorities(provider.info()).stream())
                .toList();
        for (DeclaredComponent<ProviderInfo> provider : manifest.providers()) {
            for (String authority : authorities(provider.info())) {
                if (taken.contains(authority)) {
                    throw refusal(
                            provider.location(),
                            "the authority " + authority + " is already used by " + other.name(),
                            "CONFLICTING_PROVIDER");
                }
            }
        }
    }

    private static void checkOtherSigner(AppManifest manifest, InstalledPackage other) {
        String sharedUser = manifest.sharedUserId();
        if (sharedUser != null && sharedUser.equals(other.manifest().sharedUserId())) {
            throw refusal(
                    manifest.location(),
                    "the shared user " + sharedUser + " belongs to " + other.name() + ", which has another signing key",
                    "SHARED_USER_INCOMPATIBLE");
        }
        for (AppManifest.DeclaredPermission permission : manifest.permissions()) {
            String name = permission.info().name;
            if (PlatformPermissions.find(name).isEmpty()
                    && PermissionRules.declaredBy(other, name).isPresent()) {
                throw refusal(
                        permission.location(),
                        "the permission " + name + " is already declared by " + other.name()
                                + ", which has another signing key",
                        "DUPLICATE_PERMISSION");
            }
        }
    }

    static List<String> authorities(ProviderInfo provider) {
        return List.of(provider.authority.split(";"));
    }

    private static IllegalArgumentException refusal(ManifestLocation location, String cause, String code) {
        return location.mistake(cause + " (INSTALL_FAILED_" + code + ")");
    }
}
