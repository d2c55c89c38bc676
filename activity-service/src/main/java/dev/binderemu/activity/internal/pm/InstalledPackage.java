package dev.binderemu.activity.internal.pm;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageItemInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.Signature;
import android.os.Bundle;
import dev.binderemu.activity.internal.manifest.AppManifest;
import dev.binderemu.activity.internal.manifest.DeclaredComponent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One installation of an app. Every info that it returns is a copy, which the caller may change. */
public final class InstalledPackage {
    private final AppManifest manifest;
    private final int uid;
    private final String classPath;
    private final String signingKey;
    private final long firstInstallTime;
    private final long lastUpdateTime = System.currentTimeMillis();

    /** What the app has enabled and disabled, by class name. It outlasts a reinstall. */
    private final Map<String, Integer> enabledSettings;

    InstalledPackage(AppManifest manifest, int uid, InstallRequest request, @Nullable InstalledPackage replaced) {
        this.manifest = manifest;
        this.uid = uid;
        this.classPath = request.classPath();
        this.signingKey = request.signingKey();
        this.firstInstallTime = replaced == null ? lastUpdateTime : replaced.firstInstallTime;
        this.enabledSettings = replaced == null ? new ConcurrentHashMap<>() : replaced.enabledSettings;
    }

    public String name() {
        return manifest.packageName();
    }

    public int uid() {
        return uid;
    }

    public String classPath() {
        return classPath;
    }

    public Signature signature() {
        return SigningKeys.certificate(signingKey);
    }

    /** The values of the manifest that could not be read as a build would read them, each with its line. */
    public List<String> warnings() {
        return manifest.warnings();
    }

    public ApplicationInfo applicationInfo() {
        return applicationInfo(PackageManager.GET_META_DATA);
    }

    public List<ServiceInfo> services() {
        return current(ComponentKind.SERVICE);
    }

    public List<ProviderInfo> providers() {
        return current(ComponentKind.PROVIDER);
    }

    public List<ActivityInfo> receivers() {
        return current(ComponentKind.RECEIVER);
    }

    /** Disabled components too, with {@code enabled} as it is now, where PackageManager gives the manifest's value. */
    private <T extends ComponentInfo> List<T> current(ComponentKind<T> kind) {
        ApplicationInfo application = applicationInfo();
        return declared(kind).stream()
                .map(component -> {
                    T info = copy(kind, component, application, PackageManager.GET_META_DATA);
                    info.enabled = isEnabled(component);
                    return info;
                })
                .toList();
    }

    AppManifest manifest() {
        return manifest;
    }

    String signingKey() {
        return signingKey;
    }

    long firstInstallTime() {
        return firstInstallTime;
    }

    long lastUpdateTime() {
        return lastUpdateTime;
    }

    ApplicationInfo applicationInfo(int flags) {
        ApplicationInfo info = withMetaData(new ApplicationInfo(manifest.application()), flags);
        info.uid = uid;
        return info;
    }

    <T extends ComponentInfo> List<DeclaredComponent<T>> declared(ComponentKind<T> kind) {
        return kind.declaredIn().apply(manifest);
    }

    /** The components that a query with these flags may see. */
    <T extends ComponentInfo> Stream<DeclaredComponent<T>> visible(ComponentKind<T> kind, int flags) {
        boolean disabledToo = (flags & PackageManager.MATCH_DISABLED_COMPONENTS) != 0;
        return declared(kind).stream().filter(component -> disabledToo || isEnabled(component));
    }

    static <T extends ComponentInfo> T copy(
            ComponentKind<T> kind, DeclaredComponent<T> component, ApplicationInfo application, int flags) {
        T info = withMetaData(kind.copy().apply(component.info()), flags);
        info.applicationInfo = application;
        return info;
    }

    static <T extends PackageItemInfo> T withMetaData(T copy, int flags) {
        boolean wanted = (flags & PackageManager.GET_META_DATA) != 0;
        copy.metaData = wanted && copy.metaData != null ? new Bundle(copy.metaData) : null;
        return copy;
    }

    boolean isEnabled(DeclaredComponent<?> component) {
        return switch (enabledSetting(component.info().name)) {
            case PackageManager.COMPONENT_ENABLED_STATE_DEFAULT -> component.info().enabled;
            case PackageManager.COMPONENT_ENABLED_STATE_ENABLED -> manifest.application().enabled;
            default -> false;
        };
    }

    int enabledSetting(String className) {
        return enabledSettings.getOrDefault(className, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT);
    }

    void setEnabledSetting(String className, int state) {
        boolean declared = manifest.activities().contains(className)
                || Stream.of(manifest.services(), manifest.receivers(), manifest.providers())
                        .flatMap(List::stream)
                        .anyMatch(component -> component.info().name.equals(className));
        if (!declared) {
            throw new IllegalArgumentException("Component class " + className + " does not exist in " + name());
        }
        enabledSettings.put(className, state);
    }

    @Override
    public String toString() {
        return name() + " (uid " + uid + ")";
    }
}
