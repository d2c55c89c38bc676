package dev.binderemu.activity.internal.pm;

import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.Process;
import dev.binderemu.activity.internal.manifest.AppManifest;
import dev.binderemu.activity.internal.manifest.ManifestReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The installed packages. Any thread may call it, and a query never waits for an install. */
public final class PackageRegistry {
    private static final String SYSTEM_USER = "android.uid.system";

    private final IntSupplier freshUids;
    private final Map<Integer, Integer> isolatedOwners = new ConcurrentHashMap<>();

    /** In the order of their first installs. It is replaced as a whole, under this object's lock. */
    private volatile List<InstalledPackage> packages = List.of();

    public PackageRegistry(IntSupplier freshUids) {
        this.freshUids = freshUids;
    }

    /**
     * Installs an app, or replaces it and keeps its uid.
     *
     * @throws IllegalArgumentException with the file, the line and the cause; nothing has changed then
     */
    public synchronized InstalledPackage install(InstallRequest request) {
        AppManifest manifest = ManifestReader.read(request.manifest(), request.manifestName(), request.packageName());
        InstallRules.check(manifest, request.signingKey(), packages);
        InstalledPackage replaced = find(manifest.packageName()).orElse(null);
        int uid = replaced == null ? uidFor(manifest.sharedUserId()) : replaced.uid();
        InstalledPackage installed = new InstalledPackage(manifest, uid, request, replaced);
        packages = replaced == null
                ? Stream.concat(packages.stream(), Stream.of(installed)).toList()
                : packages.stream()
                        .map(other -> other == replaced ? installed : other)
                        .toList();
        return installed;
    }

    private int uidFor(@Nullable String sharedUser) {
        if (SYSTEM_USER.equals(sharedUser)) {
            return Process.SYSTEM_UID;
        }
        return packages.stream()
                .filter(other ->
                        sharedUser != null && sharedUser.equals(other.manifest().sharedUserId()))
                .mapToInt(InstalledPackage::uid)
                .findFirst()
                .orElseGet(freshUids);
    }

    /** Returns whether the package was installed. */
    public synchronized boolean uninstall(String packageName) {
        int before = packages.size();
        packages = packages.stream()
                .filter(installed -> !installed.name().equals(packageName))
                .toList();
        return packages.size() < before;
    }

    public Optional<InstalledPackage> find(String packageName) {
        return packages.stream()
                .filter(installed -> installed.name().equals(packageName))
                .findFirst();
    }

    public List<InstalledPackage> all() {
        return packages;
    }

    /** The enabled service that the Intent names, by its component, or by its package and a filter. */
    public Optional<ServiceInfo> resolveService(Intent intent) {
        if (ComponentResolver.packageOf(ComponentResolver.selected(intent)) == null) {
            return Optional.empty();
        }
        return resolveServiceOfAnyPackage(intent);
    }

    /** As {@link #resolveService}, but an implicit Intent finds the best match on the device. */
    public Optional<ServiceInfo> resolveServiceOfAnyPackage(Intent intent) {
        return enabled(ComponentKind.SERVICE, intent).stream().findFirst().map(result -> result.serviceInfo);
    }

    public String whyNoService(Intent intent) {
        return MissingService.explain(intent, packages);
    }

    /** The enabled receivers that match, by falling priority. An implicit Intent finds those of every package. */
    public List<ResolveInfo> queryReceivers(Intent intent) {
        return enabled(ComponentKind.RECEIVER, intent);
    }

    public Optional<ProviderInfo> resolveProvider(String authority) {
        Optional<ProviderInfo> provider =
                new ComponentResolver(packages).provider(authority, PackageManager.GET_META_DATA);
        provider.ifPresent(info -> info.enabled = true);
        return provider;
    }

    private List<ResolveInfo> enabled(ComponentKind<?> kind, Intent intent) {
        List<ResolveInfo> results = new ComponentResolver(packages)
                .query(kind, intent, PackageManager.GET_META_DATA | PackageManager.GET_RESOLVED_FILTER);
        // The manifest may have disabled a component that its app has enabled since.
        results.forEach(result -> result.getComponentInfo().enabled = true);
        return results;
    }

    public boolean hasPermission(String permission, int uid) {
        return refusal(permission, uid).isEmpty();
    }

    public String whyNoPermission(String permission, int uid) {
        return refusal(permission, uid).orElse("Uid " + uid + " now holds " + permission + ".");
    }

    private Optional<String> refusal(String permission, int uid) {
        Integer owner = isolatedOwners.get(uid);
        if (owner == null) {
            return new PermissionRules(packages).refusal(permission, uid);
        }
        return Optional.of(
                "Uid " + uid + " is an isolated process of " + nameOf(owner) + ", and holds no permissions.");
    }

    /** The packages that run as this uid. As on Android, an isolated uid has none. */
    public List<InstalledPackage> withUid(int uid) {
        return packages.stream().filter(installed -> installed.uid() == uid).toList();
    }

    /** What a report calls a uid. */
    public String nameOf(int uid) {
        return withUid(uid).stream().map(InstalledPackage::name).findFirst().orElse("uid " + uid);
    }

    public boolean isSignaturePermission(String permission) {
        return new PermissionRules(packages)
                .declaration(permission)
                .filter(declared -> declared.getProtection() == PermissionInfo.PROTECTION_SIGNATURE)
                .isPresent();
    }

    public void addIsolatedUid(int isolatedUid, int ownerUid) {
        isolatedOwners.put(isolatedUid, ownerUid);
    }

    public void removeIsolatedUid(int isolatedUid) {
        isolatedOwners.remove(isolatedUid);
    }
}
