package dev.binderemu.activity.internal.manifest;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a manifest says about IPC. Android's classes are mutable, so whoever hands one of these out copies it first.
 *
 * @param application has no uid yet
 * @param activities the class names alone, which an app may enable and disable
 * @param warnings each value that could not be read as Gradle and Android would read it, and what was taken in its place
 */
public record AppManifest(
        String packageName,
        ManifestLocation location,
        @Nullable String sharedUserId,
        int versionCode,
        @Nullable String versionName,
        ApplicationInfo application,
        List<DeclaredComponent<ServiceInfo>> services,
        List<DeclaredComponent<ActivityInfo>> receivers,
        List<DeclaredComponent<ProviderInfo>> providers,
        List<String> activities,
        List<DeclaredPermission> permissions,
        List<String> requestedPermissions,
        List<String> warnings) {

    /** A {@code <permission>} element. */
    public record DeclaredPermission(PermissionInfo info, ManifestLocation location) {}
}
