package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.TextTable;
import dev.binderemu.cli.internal.device.ContextName;
import dev.binderemu.cli.internal.device.DeviceJvm;
import dev.binderemu.cli.internal.device.DeviceLock;
import dev.binderemu.cli.internal.device.HostedDevice;
import dev.binderemu.driverclient.internal.home.DefaultPorts;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.inspector.internal.Inspector;
import dev.binderemu.runtime.internal.process.EnvironmentSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Starts a device: its drivers, service managers, zygote and activity manager.")
final class UpCommand implements Callable<Integer> {
    @Option(names = "--detach", description = "Runs it in the background, and returns when it is healthy.")
    boolean detach;

    @Option(names = "--random-ports", description = "Takes free ports, so that devices can run side by side.")
    boolean randomPorts;

    @Option(
            names = "--devices",
            split = ",",
            paramLabel = "NAME",
            converter = ContextName.class,
            description = "The contexts (default: binder,hwbinder,vndbinder).")
    List<String> contexts = new ArrayList<>();

    @Option(names = "--strict", description = "Its processes fail wherever they would on Android.")
    boolean strict;

    private volatile boolean ready;

    @Override
    public Integer call() throws IOException, InterruptedException {
        DeviceHome home = DeviceHome.locate();
        home.ensureSecret();
        if (detach) {
            new DeviceJvm(home).start(options());
            announce(home, "'binder down' stops it.");
        } else {
            runHere(home);
        }
        return 0;
    }

    private List<String> chosenContexts() {
        return contexts.isEmpty()
                ? DefaultPorts.CONTEXTS
                : contexts.stream().distinct().toList();
    }

    private List<String> options() {
        List<String> options = new ArrayList<>(List.of("--devices=" + String.join(",", chosenContexts())));
        if (randomPorts) {
            options.add("--random-ports");
        }
        if (strict) {
            options.add("--strict");
        }
        return options;
    }

    /** Returns only by failing. A signal ends the JVM, and the device on the way. */
    private void runHere(DeviceHome home) throws IOException, InterruptedException {
        Optional<DeviceLock.Holder> previous = DeviceLock.holder(home);
        try (DeviceLock lock = DeviceLock.acquire(home);
                HostedDevice device = new HostedDevice(home, randomPorts)) {
            new DeviceJvm(home).sweep(previous);
            home.setStrict(
                    strict || Boolean.TRUE.equals(EnvironmentSettings.ofJvm().strict()));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(device, home)));
            device.boot(chosenContexts(), Map.of());
            ready = true;
            lock.markReady();
            announce(home, "Ctrl-C stops it.");
            Thread.currentThread().join();
        }
    }

    /** Being asked to stop is how a device's run succeeds, so the status is 0 and not the signal's. */
    private void stop(HostedDevice device, DeviceHome home) {
        device.close();
        home.setStrict(false);
        if (ready) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void announce(DeviceHome home, String howToStop) {
        TextTable services = new TextTable("SERVICE", "CONTEXT", "RSOCKET", "HTTP");
        for (ServiceRecord service : home.services()) {
            String context = service.context().isEmpty() ? null : service.context();
            services.row(service.kind().name().toLowerCase(Locale.ROOT), context, service.rsocket(), service.http());
        }
        home.find(ServiceRecord.Kind.ZYGOTE, "")
                .map(ServiceRecord::http)
                .ifPresent(zygote -> services.row("inspector", null, null, Inspector.address(zygote)));
        System.out.print(services);
        System.err.println("The device in " + home.path() + " is up. " + howToStop);
    }
}
