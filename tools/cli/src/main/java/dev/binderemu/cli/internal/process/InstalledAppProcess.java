package dev.binderemu.cli.internal.process;

import dev.binderemu.activity.internal.report.ActivitySnapshot;
import dev.binderemu.activity.internal.service.ServiceView;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the activity manager knows of one pid. The components are further fields of {@code ps --json}.
 *
 * @param packageName null unless it is a process of an installed app
 * @param services those that it runs
 * @param bindings those that it has asked for
 */
public record InstalledAppProcess(@Nullable String packageName, List<String> services, List<BoundService> bindings) {
    public static final InstalledAppProcess NONE = new InstalledAppProcess(null, List.of(), List.of());

    /** @param pid the service's process, if it has one */
    public record BoundService(String service, @Nullable Integer pid, boolean connected) {}

    public static InstalledAppProcess of(int pid, ActivitySnapshot state) {
        String packageName = state.processes().stream()
                .filter(process -> process.pid() == pid)
                .map(ActivitySnapshot.AppProcessView::packageName)
                .findFirst()
                .orElse(null);
        return new InstalledAppProcess(
                packageName,
                state.services().stream()
                        .filter(service -> service.pid() == pid)
                        .map(ServiceView::name)
                        .toList(),
                state.services().stream()
                        .flatMap(service -> bindingsOf(pid, service))
                        .toList());
    }

    private static Stream<BoundService> bindingsOf(int pid, ServiceView service) {
        Integer host = service.pid() == 0 ? null : service.pid();
        return service.bindings().stream()
                .flatMap(binding -> binding.clients().stream()
                        .filter(client -> client.pid() == pid)
                        .map(client -> new BoundService(service.name(), host, binding.hasBinder())));
    }
}
