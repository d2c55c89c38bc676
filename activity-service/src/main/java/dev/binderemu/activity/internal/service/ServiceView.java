package dev.binderemu.activity.internal.service;

import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An active service at one moment.
 *
 * @param name its component, as {@code com.example/.Sync}
 * @param pid 0 unless its process has been started
 * @param restartInMillis present while it waits for a restart
 */
public record ServiceView(
        String name,
        String packageName,
        String processName,
        int pid,
        State state,
        boolean started,
        int lastStartId,
        boolean foreground,
        int crashes,
        @Nullable Long restartInMillis,
        List<BindingView> bindings) {
    /** Where a service is in its life. */
    public enum State {
        /** Its only clients bound without {@code BIND_AUTO_CREATE}. */
        NOT_CREATED,
        AWAITING_PROCESS,
        RUNNING,
        AWAITING_RESTART
    }

    /** @param received whether {@code onBind} has returned */
    public record BindingView(String intent, boolean received, boolean hasBinder, List<ClientView> clients) {}

    /** One call of {@code bindService}. */
    public record ClientView(int pid, String processName, boolean autoCreate, long sinceMillis) {}

    static ServiceView of(ActiveService service) {
        ProcessRecord host = service.host;
        StateLock.Timer restart = service.restart;
        State idle = restart == null ? State.NOT_CREATED : State.AWAITING_RESTART;
        State hosted = service.isCreated() ? State.RUNNING : State.AWAITING_PROCESS;
        return new ServiceView(
                service.toString(),
                service.app.name(),
                host == null ? service.info.processName : host.name(),
                host == null ? 0 : host.pid(),
                host == null ? idle : hosted,
                service.starts.isStarted(),
                service.starts.lastId(),
                service.foreground,
                service.backoff.crashes(),
                restart == null ? null : restart.remaining().toMillis(),
                service.bindings().stream().map(ServiceView::of).toList());
    }

    private static BindingView of(IntentBindRecord binding) {
        List<ClientView> clients = binding.connections.stream()
                .map(each -> new ClientView(each.client.pid(), each.client.name(), each.autoCreate, each.sinceMillis))
                .toList();
        return new BindingView(
                ProblemLog.printable(binding.intent.toString().replace('\n', ' '), 500),
                binding.isReceived(),
                binding.hasBinder(),
                clients);
    }
}
