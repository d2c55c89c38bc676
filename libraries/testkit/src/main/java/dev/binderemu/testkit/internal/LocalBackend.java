package dev.binderemu.testkit.internal;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.driver.internal.insight.fault.FaultPlan;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.testkit.internal.coverage.ForkCoverage;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteSettings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A device's services in this JVM. All but the first context, and the zygote, start when they are first needed. */
public final class LocalBackend implements DeviceBackend {
    private static final int KEPT_OUTPUT_BYTES = 1 << 20;
    private static final int LAST_CALL_LOOKS = 1_000;

    /** A test's apps are short-lived, so they start faster without the optimizing compiler. */
    private static final List<String> APP_OPTIONS = List.of("-XX:TieredStopAtLevel=1");

    private final DeviceSettings settings;
    private final DeviceHome home = new DeviceHome(createFolder());
    private final DeviceSecret secret = home.ensureSecret();
    private final Map<String, RunningContext> running = new LinkedHashMap<>();

    private final Map<String, List<String>> namesBeforeRestart = new HashMap<>();
    private final ForkCoverage coverage = new ForkCoverage(home.path());

    /** It leaves the services running, since another hook may still be closing an application that uses them. */
    private final Thread tidyAtExit = new Thread(null, this::tidy, "binder-device-exit", 0, false);

    private final List<NativeChild> nativeChildren = new ArrayList<>();
    private @Nullable Zygote zygote;
    private volatile @Nullable FaultPlan plan;
    private boolean closed;

    public LocalBackend(DeviceSettings settings) {
        this.settings = settings;
        try {
            home.setStrict(settings.strict());
            context(settings.contexts().get(0));
            Runtime.getRuntime().addShutdownHook(tidyAtExit);
        } catch (RuntimeException e) {
            stop();
            throw e;
        }
    }

    private static Path createFolder() {
        try {
            return Files.createTempDirectory("binder-device-");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the device's folder. Check java.io.tmpdir.", e);
        }
    }

    @Override
    public List<String> contexts() {
        return settings.contexts();
    }

    @Override
    public synchronized List<String> runningContexts() {
        return List.copyOf(running.keySet());
    }

    /** Starts the context if need be. */
    public synchronized RunningContext context(String name) {
        requireOpen();
        return running.computeIfAbsent(requireContext(name), this::start);
    }

    private RunningContext start(String name) {
        RunningContext context = RunningContext.start(name, home, settings);
        if (plan != null) {
            context.host().insight().faults().follow(plan);
        }
        return context;
    }

    /** Also the contexts that start later follow it. */
    public synchronized void follow(FaultPlan faults) {
        plan = faults;
        running.values().forEach(context -> context.host().insight().faults().follow(faults));
    }

    @Override
    public ContextInsight insight(String context) {
        return new LocalInsight(context(context).host().insight());
    }

    @Override
    public synchronized List<ContextInsight> runningInsights() {
        return DeviceBackend.super.runningInsights();
    }

    @Override
    public synchronized List<String> publishedNames(String context) {
        List<String> names = new ArrayList<>(namesBeforeRestart.getOrDefault(context, List.of()));
        names.addAll(insight(context).publishedNames());
        return names;
    }

    @Override
    public ActivityManagerServer startActivityManager(ProcessLauncher launcher, Supplier<ActivityDelays> delays) {
        String context = context(contexts().get(0)).name();
        return ActivityManagerServer.start(home, builder -> builder.defaultContext(context), launcher, delays);
    }

    public synchronized void restart(String name) {
        namesBeforeRestart.put(name, publishedNames(name));
        context(name).close();
        running.remove(name);
        context(name);
    }

    /** Whoever has the folder opens drivers without telling, so all of them start now. */
    public Path shareHome() {
        contexts().forEach(this::context);
        return home.path();
    }

    @Override
    public Identity freshApp() {
        int pid = home.nextPid();
        return new Identity(pid, DeviceHome.freshUid(pid), Identity.APP);
    }

    @Override
    public ProcessState connect(ProcessState.Builder builder, Identity identity) {
        builder.home(home.path()).credential(secret.issue(identity).token());
        LocalProcess process = (LocalProcess) builder.build();
        process.beforeOpening(name -> {
            if (contexts().contains(name)) {
                context(name);
            }
        });
        process.afterFaultKill(() -> awaitLastCall(identity.pid()));
        return process;
    }

    /** A test that acted for a caller that has died must not race the service. That may be waiting for the test. */
    private void awaitLastCall(int pid) {
        FaultPlan faults = plan;
        for (int look = 0; look < LAST_CALL_LOOKS && faults != null && faults.isServingDead(pid); look++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    @Override
    public ZygoteChild fork(ForkRequest request, List<Path> classPath) {
        request.classPath(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        return new LocalChild(coverage.fork(zygote(), request), coverage);
    }

    @Override
    public synchronized ZygoteChild exec(LaunchOptions options, RootActions root) {
        int uid = Objects.requireNonNullElseGet(options.uid(), () -> freshApp().uid());
        NativeChild child = NativeChild.start(shareHome(), options, uid, root);
        nativeChildren.add(child);
        return child;
    }

    private synchronized Zygote zygote() {
        shareHome();
        if (zygote == null) {
            zygote = Zygote.start(ZygoteSettings.of(home)
                    .withLimits(ZygoteSettings.DEFAULT_MAX_APPS, KEPT_OUTPUT_BYTES)
                    .withJvmOptions(APP_OPTIONS));
        }
        return zygote;
    }

    public synchronized List<ForkedApp> apps() {
        return zygote == null ? List.of() : zygote.apps();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The device has been closed.");
        }
    }

    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(tidyAtExit);
        } catch (IllegalStateException e) {
            // The JVM is exiting, and the hook finds nothing left to do.
        }
    }

    /** The apps go first, so that none sees its device fall apart. */
    private synchronized void stop() {
        if (closed) {
            return;
        }
        closed = true;
        // A test that timed out leaves its thread interrupted, which would cut the waits short.
        boolean interrupted = Thread.interrupted();
        try {
            nativeChildren.forEach(NativeChild::kill);
            if (zygote != null) {
                coverage.collectAll();
                zygote.close();
            }
            running.values().forEach(RunningContext::close);
            running.clear();
            deleteFolder();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void tidy() {
        coverage.collectAndDump();
        deleteFolder();
    }

    private synchronized void deleteFolder() {
        if (Files.notExists(home.path())) {
            return;
        }
        try (Stream<Path> files = Files.walk(home.path())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot remove the device's folder " + home.path(), e);
        }
    }
}
