package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.DriverStatus;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.TextTable;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.inspector.internal.Inspector;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

@Command(name = "status", description = "Shows where the device's services are, their health, and the transport.")
final class StatusCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    record Report(
            String home,
            boolean healthy,
            List<Context> contexts,
            Service zygote,
            @Nullable Service activity,
            @Nullable String inspector) {}

    /** The addresses and the health are the driver's. */
    record Context(
            String name,
            @Nullable String rsocket,
            @Nullable String http,
            boolean healthy,
            @Nullable String transport,
            int processes,
            Service servicemanager) {}

    record Service(@Nullable String rsocket, @Nullable String http, boolean healthy) {}

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        List<Context> contexts =
                device.drivers().stream().map(driver -> context(device, driver)).toList();
        Service zygote = service(device, Kind.ZYGOTE, "");
        // A device whose services were started one by one need not have an activity manager.
        Service activity =
                device.home().find(Kind.ACTIVITY, "").isPresent() ? service(device, Kind.ACTIVITY, "") : null;
        List<Boolean> health = Stream.concat(
                        contexts.stream().flatMap(each -> Stream.of(each.healthy, each.servicemanager.healthy)),
                        Stream.of(zygote, activity).filter(Objects::nonNull).map(Service::healthy))
                .toList();
        if (!health.contains(true)) {
            throw RunningDevice.notRunning(device.home());
        }
        String inspector = zygote.http == null
                ? null
                : Inspector.address(URI.create(zygote.http)).toString();
        Report report = new Report(
                device.home().path().toString(), !health.contains(false), contexts, zygote, activity, inspector);
        System.out.print(json ? JsonMapper.shared().writeValueAsString(report) + "\n" : table(report));
        if (!report.healthy) {
            throw new CommandFailure(
                    "Not every service is healthy. Wait for those that are starting, and restart the rest.");
        }
        return 0;
    }

    private static Context context(RunningDevice device, ServiceRecord driver) {
        String name = driver.context();
        Service manager = service(device, Kind.SERVICEMANAGER, name);
        String rsocket = Objects.toString(driver.rsocket(), null);
        String http = Objects.toString(driver.http(), null);
        try {
            DriverStatus status = device.status(driver);
            String transport = DriverStatus.nameOf(status.transport());
            return new Context(
                    name, rsocket, http, true, transport, status.processes().size(), manager);
        } catch (IOException | CommandFailure e) {
            return new Context(name, rsocket, http, false, null, 0, manager);
        }
    }

    private static Service service(RunningDevice device, Kind kind, String context) {
        return device.home()
                .find(kind, context)
                .map(found -> new Service(
                        Objects.toString(found.rsocket(), null),
                        Objects.toString(found.http(), null),
                        isHealthy(device, found)))
                .orElse(new Service(null, null, false));
    }

    private static boolean isHealthy(RunningDevice device, ServiceRecord service) {
        try {
            device.get(service, "/actuator/health");
            return true;
        } catch (IOException | CommandFailure e) {
            return false;
        }
    }

    private static TextTable table(Report report) {
        TextTable table = new TextTable("SERVICE", "CONTEXT", "HEALTH", "RSOCKET", "HTTP", "TRANSPORT");
        for (Context each : report.contexts) {
            table.row("driver", each.name, word(each.healthy), each.rsocket, each.http, each.transport);
            table.row(
                    "servicemanager",
                    each.name,
                    word(each.servicemanager.healthy),
                    null,
                    each.servicemanager.http,
                    null);
        }
        table.row("zygote", null, word(report.zygote.healthy), report.zygote.rsocket, report.zygote.http, null);
        if (report.activity != null) {
            table.row("activity", null, word(report.activity.healthy), null, report.activity.http, null);
        }
        table.row("inspector", null, word(report.zygote.healthy), null, report.inspector, null);
        return table;
    }

    private static String word(boolean healthy) {
        return healthy ? "up" : "down";
    }
}
