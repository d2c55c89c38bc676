package dev.binderemu.cli.internal.process;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.DriverStatus;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driver.internal.host.ProcessStatus;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers a device's processes from its zygote and its drivers. */
public final class ProcessList {
    private final RunningDevice device;
    private final Map<Integer, Row> rows = new TreeMap<>();
    /** The services that did not answer. The rest still have something to show. */
    private final List<String> silent = new ArrayList<>();

    private static final class Row {
        final int uid;
        final String name;
        final String kind;
        final Set<String> contexts = new LinkedHashSet<>();
        final Set<String> transports = new LinkedHashSet<>();

        @Nullable
        AppInfo app;

        Row(int uid, String name, String kind) {
            this.uid = uid;
            this.name = name;
            this.kind = kind;
        }

        ListedProcess listed(int pid) {
            return new ListedProcess(
                    pid,
                    uid,
                    name,
                    kind,
                    (app == null ? AppInfo.State.RUNNING : app.state()).name().toLowerCase(Locale.ROOT),
                    app == null ? null : app.exitStatus(),
                    app == null ? null : app.hostPid(),
                    List.copyOf(contexts),
                    List.copyOf(transports));
        }
    }

    private ProcessList(RunningDevice device) {
        this.device = device;
    }

    /** In the order of their pids, with the apps that ended last. A silent service is named on standard error. */
    public static List<ListedProcess> of(RunningDevice device) {
        return new ProcessList(device).gather();
    }

    private List<ListedProcess> gather() {
        List<ServiceRecord> drivers = device.drivers();
        addApps();
        drivers.forEach(this::addClients);
        if (silent.size() > drivers.size()) {
            throw RunningDevice.notRunning(device.home());
        }
        silent.forEach(service -> System.err.println(CommandFailure.PREFIX + service + " does not answer."));
        return rows.entrySet().stream()
                .map(row -> row.getValue().listed(row.getKey()))
                .toList();
    }

    private void addApps() {
        try (ZygoteClient zygote = device.zygote()) {
            for (AppInfo app : zygote.apps()) {
                rows.computeIfAbsent(app.pid(), pid -> new Row(app.uid(), app.name(), "app")).app = app;
            }
        } catch (IOException | CommandFailure e) {
            silent.add("The zygote");
        }
    }

    private void addClients(ServiceRecord driver) {
        try {
            for (ProcessStatus client : device.status(driver).processes()) {
                Row row =
                        rows.computeIfAbsent(client.pid(), pid -> new Row(client.uid(), client.name(), kindOf(client)));
                row.contexts.add(driver.context());
                row.transports.add(DriverStatus.nameOf(client.transport()));
            }
        } catch (IOException | CommandFailure e) {
            silent.add("The driver of " + driver.context());
        }
    }

    private static String kindOf(ProcessStatus client) {
        if (client.label().equals(Identity.GUEST)) {
            return "guest";
        }
        if (client.label().equals(Identity.SYSTEM_SERVER)) {
            return "system";
        }
        if (Set.of(Identity.NATIVE, Identity.NATIVE_MANAGER).contains(client.label())) {
            return "native";
        }
        return new Identity(client.pid(), client.uid(), client.label()).privileged() ? "system" : "app";
    }
}
