package dev.binderemu.activity.internal.manifest;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads services, receivers and providers, with what they inherit from {@code <application>}. */
final class ComponentReader {
    private static final Map<String, Integer> SERVICE_FLAGS = Map.of(
            "stopWithTask",
            ServiceInfo.FLAG_STOP_WITH_TASK,
            "isolatedProcess",
            ServiceInfo.FLAG_ISOLATED_PROCESS,
            "externalService",
            ServiceInfo.FLAG_EXTERNAL_SERVICE,
            "useAppZygote",
            ServiceInfo.FLAG_USE_APP_ZYGOTE,
            "allowSharedIsolatedProcess",
            ServiceInfo.FLAG_ALLOW_SHARED_ISOLATED_PROCESS,
            "singleUser",
            ServiceInfo.FLAG_SINGLE_USER);

    /** Each type's bit is its place in this list. */
    private static final List<String> FOREGROUND_TYPES = List.of(
            "dataSync",
            "mediaPlayback",
            "phoneCall",
            "location",
            "connectedDevice",
            "mediaProjection",
            "camera",
            "microphone",
            "health",
            "remoteMessaging",
            "systemExempted",
            "shortService");

    private final AttributeValues values;
    private final IntentFilterReader filters;
    private final ApplicationInfo application;
    private final boolean exportedIsRequired;

    ComponentReader(AttributeValues values, ApplicationInfo application, boolean exportedIsRequired) {
        this.values = values;
        this.filters = new IntentFilterReader(values);
        this.application = application;
        this.exportedIsRequired = exportedIsRequired;
    }

    DeclaredComponent<ServiceInfo> service(ManifestElement element) {
        ServiceInfo info = new ServiceInfo();
        DeclaredComponent<ServiceInfo> service = component(element, info);
        info.exported = exported(element, service);
        info.permission = values.permission(element, "permission", application.permission);
        SERVICE_FLAGS.forEach((attribute, flag) -> info.flags |= values.flag(element, attribute, false) ? flag : 0);
        // Types that Android 14 does not know are passed over, since apps are built against newer SDKs.
        for (String type : Objects.requireNonNullElse(element.android("foregroundServiceType"), "")
                .split("\\|")) {
            int bit = FOREGROUND_TYPES.indexOf(type.strip());
            if (bit >= 0) {
                info.mForegroundServiceType |= 1 << bit;
            } else if (type.strip().equals("specialUse")) {
                info.mForegroundServiceType |= ServiceInfo.FOREGROUND_SERVICE_TYPE_SPECIAL_USE;
            }
        }
        return service;
    }

    DeclaredComponent<ActivityInfo> receiver(ManifestElement element) {
        ActivityInfo info = new ActivityInfo();
        DeclaredComponent<ActivityInfo> receiver = component(element, info);
        info.exported = exported(element, receiver);
        info.permission = values.permission(element, "permission", application.permission);
        return receiver;
    }

    Stream<DeclaredComponent<ProviderInfo>> provider(ManifestElement element) {
        if (element.android("authorities") == null && element.adjustsLibrary()) {
            values.warn(element.location(), "this <provider> only adjusts a library's, and is ignored");
            return Stream.empty();
        }
        ProviderInfo info = new ProviderInfo();
        DeclaredComponent<ProviderInfo> provider = component(element, info);
        info.authority = values.required(element, "authorities");
        info.exported =
                values.flag(element, "exported", application.targetSdkVersion < Build.VERSION_CODES.JELLY_BEAN_MR1);
        String permission = values.permission(element, "permission", application.permission);
        info.readPermission = values.permission(element, "readPermission", permission);
        info.writePermission = values.permission(element, "writePermission", permission);
        info.grantUriPermissions = values.flag(element, "grantUriPermissions", false);
        info.multiprocess = values.flag(element, "multiprocess", false);
        info.initOrder = values.number(element, "initOrder", 0);
        List<PathPermission> paths = new ArrayList<>();
        for (ManifestElement path : element.children("path-permission")) {
            String both = values.permission(path, "permission", null);
            String read = values.permission(path, "readPermission", both);
            String write = values.permission(path, "writePermission", both);
            filters.addPatterns(
                    path, "path", (pattern, type) -> paths.add(new PathPermission(pattern, type, read, write)));
        }
        info.pathPermissions = paths.isEmpty() ? null : paths.toArray(PathPermission[]::new);
        return Stream.of(provider);
    }

    private <T extends ComponentInfo> DeclaredComponent<T> component(ManifestElement element, T info) {
        info.packageName = application.packageName;
        info.name = values.className(element);
        info.processName = values.process(element, application.processName);
        info.enabled = values.flag(element, "enabled", true) && application.enabled;
        info.directBootAware = values.flag(element, "directBootAware", false);
        info.metaData = values.metaData(element);
        return new DeclaredComponent<>(info, filters.read(element), element.location());
    }

    private boolean exported(ManifestElement element, DeclaredComponent<?> component) {
        if (element.android("exported") != null || component.filters().isEmpty()) {
            return values.flag(element, "exported", false);
        }
        if (exportedIsRequired) {
            throw element.location()
                    .mistake(
                            component.info().name
                                    + " has an intent filter, so it needs android:exported when targetSdkVersion is 31 or more");
        }
        return true;
    }
}
