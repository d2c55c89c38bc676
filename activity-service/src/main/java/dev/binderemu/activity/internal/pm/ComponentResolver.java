package dev.binderemu.activity.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import dev.binderemu.activity.internal.manifest.DeclaredComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the components that an Intent or an authority names, among the packages that are installed at one moment. */
record ComponentResolver(List<InstalledPackage> packages) {
    private static final Comparator<ResolveInfo> BEST_FIRST = Comparator.<ResolveInfo>comparingInt(
                    result -> result.priority)
            .thenComparing(result -> result.isDefault)
            .thenComparingInt(result -> result.match)
            .reversed()
            .thenComparing(result -> result.getComponentInfo().packageName);

    <T extends ComponentInfo> List<ResolveInfo> query(ComponentKind<T> kind, Intent given, int flags) {
        Intent intent = selected(given);
        String packageName = packageOf(intent);
        if (packageName == null && intent.getAction() == null && intent.getData() == null && intent.getType() == null) {
            return List.of();
        }
        List<ResolveInfo> results = new ArrayList<>();
        for (InstalledPackage installed : packages) {
            if (packageName == null || packageName.equals(installed.name())) {
                installed
                        .visible(kind, flags)
                        .forEach(component -> match(component, intent, flags).ifPresent(result -> {
                            kind.assign()
                                    .accept(
                                            result,
                                            InstalledPackage.copy(
                                                    kind, component, installed.applicationInfo(flags), flags));
                            results.add(result);
                        }));
            }
        }
        results.sort(BEST_FIRST);
        return results;
    }

    Optional<ProviderInfo> provider(String authority, int flags) {
        return packages.stream()
                .flatMap(installed -> installed
                        .visible(ComponentKind.PROVIDER, flags)
                        .filter(provider ->
                                InstallRules.authorities(provider.info()).contains(authority))
                        .map(provider -> InstalledPackage.copy(
                                ComponentKind.PROVIDER, provider, installed.applicationInfo(flags), flags)))
                .findFirst();
    }

    static Intent selected(Intent intent) {
        return intent.getComponent() == null && intent.getSelector() != null ? intent.getSelector() : intent;
    }

    /** Null for an implicit Intent. */
    static @Nullable String packageOf(Intent intent) {
        ComponentName component = intent.getComponent();
        return component == null ? intent.getPackage() : component.getPackageName();
    }

    private static Optional<ResolveInfo> match(DeclaredComponent<?> component, Intent intent, int flags) {
        ComponentName named = intent.getComponent();
        if (named != null) {
            return named.getClassName().equals(component.info().name)
                    ? Optional.of(new ResolveInfo())
                    : Optional.empty();
        }
        for (IntentFilter filter : component.filters()) {
            int match = filter.match(
                    intent.getAction(),
                    intent.getType(),
                    intent.getScheme(),
                    intent.getData(),
                    intent.getCategories(),
                    "PackageManager");
            boolean isDefault = filter.hasCategory(Intent.CATEGORY_DEFAULT);
            if (match >= 0 && (isDefault || (flags & PackageManager.MATCH_DEFAULT_ONLY) == 0)) {
                ResolveInfo result = new ResolveInfo();
                result.match = match;
                result.priority = filter.getPriority();
                result.isDefault = isDefault;
                result.filter = (flags & PackageManager.GET_RESOLVED_FILTER) == 0 ? null : new IntentFilter(filter);
                return Optional.of(result);
            }
        }
        return Optional.empty();
    }
}
