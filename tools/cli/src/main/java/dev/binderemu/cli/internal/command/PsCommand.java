package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.DriverStatus;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.TextTable;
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
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ps", description = "Lists the zygote's apps, and every other process that has a driver open.")
final class PsCommand implements Callable<Integer> {
    @Option(names = "--all", description = "Also lists the apps that ended last, with their exit status.")
    boolean all;

    private final Map<Integer, Row> rows = new TreeMap<>();
    /** The services that did not answer. The rest still have something to show. */
    private final List<String> silent = new ArrayList<>();

    /** What the drivers and the zygote know of one pid. */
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
    }

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        List<ServiceRecord> drivers = device.drivers();
        addApps(device);
        drivers.forEach(driver -> addClients(device, driver));
        if (silent.size() > drivers.size()) {
            throw RunningDevice.notRunning(device.home());
        }
        silent.forEach(service -> System.err.println(CommandFailure.PREFIX + service + " does not answer."));
        System.out.print(table());
        return 0;
    }

    private void addApps(RunningDevice device) {
        try (ZygoteClient zygote = device.zygote()) {
            for (AppInfo app : zygote.apps()) {
                rows.computeIfAbsent(app.pid(), pid -> new Row(app.uid(), app.name(), "app")).app = app;
            }
        } catch (IOException | CommandFailure e) {
            silent.add("The zygote");
        }
    }

    private void addClients(RunningDevice device, ServiceRecord driver) {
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
        return new Identity(client.pid(), client.uid(), client.label()).privileged() ? "system" : "app";
    }

    private TextTable table() {
        TextTable table = new TextTable("PID", "UID", "KIND", "STATE", "HOST-PID", "CONTEXTS", "TRANSPORT", "NAME");
        rows.forEach((pid, row) -> {
            AppInfo app = row.app;
            if (all || app == null || app.state() != AppInfo.State.EXITED) {
                Long hostPid = app == null ? null : app.hostPid();
                table.row(
                        pid,
                        row.uid,
                        row.kind,
                        state(app),
                        hostPid,
                        list(row.contexts),
                        list(row.transports),
                        row.name);
            }
        });
        return table;
    }

    private static String state(@Nullable AppInfo app) {
        String state =
                (app == null ? AppInfo.State.RUNNING : app.state()).name().toLowerCase(Locale.ROOT);
        return app == null || app.exitStatus() == null ? state : state + "(" + app.exitStatus() + ")";
    }

    private static @Nullable String list(Set<String> values) {
        return values.isEmpty() ? null : String.join(",", values);
    }
}
