package dev.binderemu.activity.internal.pm;

import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import dev.binderemu.activity.internal.manifest.AppManifest;
import dev.binderemu.activity.internal.manifest.DeclaredComponent;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Services, receivers or providers: where a manifest lists them, and how their infos are copied and handed out. */
record ComponentKind<T extends ComponentInfo>(
        Function<AppManifest, List<DeclaredComponent<T>>> declaredIn,
        UnaryOperator<T> copy,
        BiConsumer<ResolveInfo, T> assign) {
    static final ComponentKind<ServiceInfo> SERVICE =
            new ComponentKind<>(AppManifest::services, ServiceInfo::new, (result, info) -> result.serviceInfo = info);
    static final ComponentKind<ActivityInfo> RECEIVER = new ComponentKind<>(
            AppManifest::receivers, ActivityInfo::new, (result, info) -> result.activityInfo = info);
    static final ComponentKind<ProviderInfo> PROVIDER = new ComponentKind<>(
            AppManifest::providers, ProviderInfo::new, (result, info) -> result.providerInfo = info);
}
