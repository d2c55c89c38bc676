package dev.binderemu.activity.internal.report;

import dev.binderemu.activity.internal.service.ServiceView;
import java.io.PrintWriter;
import java.util.List;

/** The text of {@code dumpsys activity services}, with the words that Android's has. */
public final class ServicesDump {
    private ServicesDump() {}

    /** @param filters parts of component names. With none, every service is shown. */
    public static void print(ActivitySnapshot state, List<String> filters, PrintWriter out) {
        out.println("ACTIVITY MANAGER SERVICES (dumpsys activity services)");
        List<ServiceView> shown = state.services().stream()
                .filter(service -> filters.isEmpty() || filters.stream().anyMatch(filter -> matches(service, filter)))
                .toList();
        out.println(shown.isEmpty() ? "  (nothing)" : "  User 0 active services:");
        shown.forEach(service -> print(service, out));
    }

    private static boolean matches(ServiceView service, String filter) {
        return service.name().contains(filter)
                || service.name()
                        .replace("/.", "/" + service.packageName() + ".")
                        .contains(filter);
    }

    private static void print(ServiceView service, PrintWriter out) {
        out.println("  * ServiceRecord{u0 " + service.name() + "}");
        out.println("    packageName=" + service.packageName());
        out.println("    processName=" + service.processName());
        out.println("    app="
                + (service.pid() == 0 ? "null" : "ProcessRecord{" + service.pid() + ":" + service.processName() + "}"));
        out.println("    startRequested=" + service.started() + " lastStartId=" + service.lastStartId()
                + " isForeground=" + service.foreground());
        if (service.crashes() > 0 || service.restartInMillis() != null) {
            String next = service.restartInMillis() == null ? "--" : "+" + service.restartInMillis() + "ms";
            out.println("    crashCount=" + service.crashes() + " nextRestartTime=" + next);
        }
        if (!service.bindings().isEmpty()) {
            out.println("    Bindings:");
        }
        for (ServiceView.BindingView binding : service.bindings()) {
            out.println("    * IntentBindRecord{" + binding.intent() + "}");
            out.println("      received=" + binding.received() + " hasBinder=" + binding.hasBinder());
            for (ServiceView.ClientView client : binding.clients()) {
                out.println("      * ConnectionRecord{" + (client.autoCreate() ? "CR " : "") + client.pid() + ":"
                        + client.processName() + "}");
            }
        }
        out.println();
    }
}
