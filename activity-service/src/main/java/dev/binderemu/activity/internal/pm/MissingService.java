package dev.binderemu.activity.internal.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import dev.binderemu.activity.internal.manifest.DeclaredComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Says in one sentence why an Intent finds no service. */
final class MissingService {
    /** Longer names are compared by their ends, which bounds the work that a caller can cause. */
    private static final int COMPARED_LENGTH = 200;

    private MissingService() {}

    static String explain(Intent given, List<InstalledPackage> packages) {
        Intent intent = ComponentResolver.selected(given);
        String packageName = ComponentResolver.packageOf(intent);
        if (packageName == null) {
            return "The Intent names neither a component nor a package.";
        }
        InstalledPackage target = packages.stream()
                .filter(installed -> installed.name().equals(packageName))
                .findFirst()
                .orElse(null);
        if (target == null) {
            return "The package " + packageName + " is not installed"
                    + nearest(packageName, packages.stream().map(InstalledPackage::name));
        }
        ComponentResolver resolver = new ComponentResolver(packages);
        List<ResolveInfo> enabled = resolver.query(ComponentKind.SERVICE, intent, 0);
        if (!enabled.isEmpty()) {
            return "The Intent now finds the service " + enabled.get(0).serviceInfo.name + ".";
        }
        List<ResolveInfo> disabled =
                resolver.query(ComponentKind.SERVICE, intent, PackageManager.MATCH_DISABLED_COMPONENTS);
        if (!disabled.isEmpty()) {
            return disabled(target, disabled.get(0).serviceInfo.name);
        }
        List<DeclaredComponent<ServiceInfo>> services = target.declared(ComponentKind.SERVICE);
        ComponentName component = intent.getComponent();
        if (component != null) {
            return "The manifest of " + packageName + " declares no <service> " + component.getClassName()
                    + nearest(component.getClassName(), services.stream().map(service -> service.info().name));
        }
        List<String> actions = new ArrayList<>();
        services.forEach(service ->
                service.filters().forEach(filter -> filter.actionsIterator().forEachRemaining(actions::add)));
        String action = intent.getAction();
        if (action != null && !actions.contains(action)) {
            return "No service of " + packageName + " has an intent filter with the action " + action
                    + nearest(action, actions.stream());
        }
        return "No service of " + packageName
                + " has an intent filter that matches the Intent's categories, data and type.";
    }

    private static String disabled(InstalledPackage target, String service) {
        String cause;
        if (!target.manifest().application().enabled) {
            cause = "android:enabled on its <application>";
        } else if (target.enabledSetting(service) == PackageManager.COMPONENT_ENABLED_STATE_DEFAULT) {
            cause = "android:enabled in its manifest";
        } else {
            cause = "setComponentEnabledSetting";
        }
        return "The service " + service + " is disabled by " + cause + ".";
    }

    private static String nearest(String wanted, Stream<String> names) {
        return names.min(Comparator.comparingInt(name -> distance(end(wanted), end(name))))
                .map(name -> "; the nearest is " + name + ".")
                .orElse(".");
    }

    private static String end(String name) {
        return name.substring(Math.max(0, name.length() - COMPARED_LENGTH));
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
