package dev.binderemu.bench.internal;

import dev.binderemu.bench.internal.startup.EmptyBootApp;
import dev.binderemu.bench.internal.startup.FailureRuns;
import dev.binderemu.bench.internal.startup.TestDevices;
import dev.binderemu.zygote.internal.AppInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a device costs apart from its calls: starting it, forking an app, and leaving it alone. */
final class DeviceSuite {
    private static final int IDLE_APPS = 10;
    private static final int IDLE_MILLIS = 20_000;
    /** What the distribution has beyond Boot's RSocket and WebFlux starters, and an empty app would not load. */
    private static final String NOT_IN_AN_EMPTY_APP =
            ".*(actuator|health|metrics|prometheus|micrometer-(core|jakarta)|binder\\.jar|testkit).*";

    private final Workspace workspace;
    private final int rounds;
    private final Report report;

    DeviceSuite(Workspace workspace, int rounds, Report report) {
        this.workspace = workspace;
        this.rounds = rounds;
        this.report = report;
    }

    void run() throws Exception {
        report.heading("A device");
        startUp();
        warmThisJvm();
        try (AppStarter starter = new AppStarter(workspace, ownJar())) {
            fork(starter);
            idle(starter);
        }
    }

    private void startUp() throws Exception {
        String bootOnly = jars().filter(jar -> !name(jar).matches(NOT_IN_AN_EMPTY_APP))
                .filter(jar ->
                        jar.equals(ownJar()) || !Path.of(jar).resolveSibling("").endsWith("bench"))
                .collect(Collectors.joining(File.pathSeparator));
        double[] millis = Timing.alternate(
                "start-up",
                rounds,
                () -> {
                    long start = System.nanoTime();
                    BenchProcess app = workspace.java(workspace.newFolder(), bootOnly, EmptyBootApp.class);
                    app.awaitLine("ready");
                    return Timing.stopAfter(start, app::stop);
                },
                () -> {
                    long start = System.nanoTime();
                    return Timing.stopAfter(
                            start, BenchDevice.up(workspace, Map.of()).jvm()::stop);
                });
        report.figure("An empty Spring Boot RSocket and web app is ready after", millis[0], "ms");
        report.figure("binder up has its eight services ready after", millis[1], "ms");
        report.atMost("binder up, against the empty app", millis[1] / millis[0], 1.5);
        BenchProcess tests = workspace.java(workspace.newFolder(), TestDevices.class);
        double testDevice = Double.parseDouble(tests.readLine());
        report.figure("A further test device is ready after", testDevice, "ms");
        report.figure("Two processes have joined it and made a call after", Double.parseDouble(tests.readLine()), "ms");
        report.atMost("A further test device, against the empty app", testDevice / millis[0], 0.02);
        double everyFailure = Double.parseDouble(
                workspace.java(workspace.newFolder(), FailureRuns.class).readLine());
        report.figure("100 runs of @EveryFailure take", everyFailure, "ms");
        report.atMost("100 runs of @EveryFailure, against the empty app", everyFailure / millis[0], 1.0);
    }

    /** Its own first requests take longer than what they time. The measured device still starts unused. */
    private void warmThisJvm() throws Exception {
        try (AppStarter other = new AppStarter(workspace, ownJar())) {
            other.timeColdJvm();
            other.timeFork();
        }
    }

    private void fork(AppStarter starter) throws Exception {
        double[] millis = Timing.alternate(
                "fork", rounds, Timing.settled(starter::timeColdJvm), Timing.settled(starter::timeFork));
        report.figure("A cold JVM gives its first reply after", millis[0], "ms");
        report.figure("A fork from the warm pool gives its first reply after", millis[1], "ms");
        report.atMost("Fork, against a cold JVM", millis[1] / millis[0], 0.2);
    }

    private void idle(AppStarter starter) throws Exception {
        System.err.println("  leaving " + IDLE_APPS + " apps idle");
        List<AppInfo> apps = new ArrayList<>();
        while (apps.size() < IDLE_APPS) {
            apps.add(starter.fork());
            Thread.sleep(Timing.SETTLE_MILLIS / 3);
        }
        Thread.sleep(2 * Timing.SETTLE_MILLIS);
        ProcessHandle services = starter.device().jvm().handle();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(services), services.descendants()).toList();
        long before = all.stream().mapToLong(BenchProcess::cpuNanos).sum();
        Thread.sleep(IDLE_MILLIS);
        double percent = (all.stream().mapToLong(BenchProcess::cpuNanos).sum() - before) / 1e4 / IDLE_MILLIS;
        report.atMost("An idle device with 10 apps, % of a core", percent, 1.0);
        if (Files.exists(Path.of("/proc/self/status"))) {
            report.figure("The device's JVM has resident", residentMegabytes(services.pid()), "MB");
            report.figure(
                    "An idle app has resident", residentMegabytes(apps.get(0).hostPid()), "MB");
        }
    }

    private static double residentMegabytes(long pid) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                .sum();
    }

    static String ownJar() {
        return jars().filter(jar -> name(jar).startsWith("benchmarks"))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> jars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator));
    }

    private static String name(String jar) {
        return new File(jar).getName();
    }
}
