package dev.binderemu.zygote.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.internal.app.Specialization;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Starts apps as child JVMs, and knows them until well after their end. None outlives it. Any thread may use it. */
public final class Zygote implements AutoCloseable {
    /** The zygote's own pid on the device, below those that {@link DeviceHome#nextPid} hands out. */
    public static final int PID = 500;

    /** The refusal of a zygote that is going away, whose successor may be asked instead. */
    public static final String STOPPED = "The zygote has stopped.";

    private static final int KEPT_ENDED_APPS = 64;
    private static final int START_SECONDS = 120;

    private final ZygoteSettings settings;
    private final DeviceSecret secret;
    private final SignalHelper signalHelper = new SignalHelper();
    private final JvmLauncher launcher;
    private final WarmPool pool;
    private final WarmPool installedAppPool;
    private final AppFreezer freezer;
    private final Map<Integer, ForkedApp> apps = new LinkedHashMap<>();
    private boolean closed;

    private Zygote(ZygoteSettings settings, WarmUpDevice warmUpDevice) {
        this.settings = settings;
        this.secret = settings.home().ensureSecret();
        this.launcher = new JvmLauncher(settings, secret, signalHelper);
        this.pool = new WarmPool(launcher, warmUpDevice, SpareKind.PLAIN, settings.poolSize());
        this.installedAppPool =
                new WarmPool(launcher, warmUpDevice, SpareKind.INSTALLED_APP, Math.min(1, settings.poolSize()));
        this.freezer = new AppFreezer(settings.home(), secret, signalHelper);
    }

    public static Zygote start(ZygoteSettings settings) {
        return start(settings, WarmUpDevice.NONE);
    }

    /** Its pool is empty until {@link #fillPool} or the first fork. */
    public static Zygote start(ZygoteSettings settings, WarmUpDevice warmUpDevice) {
        return new Zygote(settings, warmUpDevice);
    }

    /** Returns at once. The pool fills in the background. */
    public void fillPool() {
        Path here = Path.of("").toAbsolutePath();
        pool.refillSoon(here);
        installedAppPool.refillSoon(here);
    }

    /**
     * Returns when the app has opened the driver and started its thread pool, and its {@code main} is about to run.
     * An app that waits for a debugger is returned at once.
     *
     * @throws ZygoteException if it cannot start
     */
    public ForkedApp fork(ForkRequest request) {
        return fork(request, false);
    }

    /** As {@link #fork}, for a caller that reads all of the output: none is dropped until it is acknowledged. */
    public ForkedApp forkAttached(ForkRequest request) {
        return fork(request, true);
    }

    private ForkedApp fork(ForkRequest request, boolean attached) {
        Child child = launch(request, attached);
        try {
            specialize(child, request);
            return child.app();
        } catch (RuntimeException e) {
            child.app().output().detach();
            child.app().kill();
            forget(child.app());
            throw e;
        }
    }

    private record Child(ForkedApp app, Identity identity, Process jvm, OutputCopier pipes) {}

    private synchronized Child launch(ForkRequest request, boolean attached) {
        if (closed) {
            throw new ZygoteException(STOPPED);
        }
        makeRoom();
        int pid = settings.home().nextPid();
        Identity identity = new Identity(pid, request.uidOr(DeviceHome.freshUid(pid)), Identity.APP);
        Process jvm = spareFor(request).orElseGet(() -> launcher.startCold(request.directory(), request.jvmOptions()));
        AppOutput output = new AppOutput(settings.keptOutputBytes(), attached);
        OutputCopier pipes = new OutputCopier(jvm, output);
        ForkedApp app = new ForkedApp(
                identity, request, jvm, freezer, new ExitReporter(settings.home(), secret), output, pipes);
        apps.put(pid, app);
        return new Child(app, identity, jvm, pipes);
    }

    /** An installed app that finds its own kind taken is still better off with a plain JVM than with a new one. */
    private Optional<Process> spareFor(ForkRequest request) {
        if (!request.jvmOptions().isEmpty()) {
            return Optional.empty();
        }
        Optional<Process> prepared =
                request.isInstalledApp() ? installedAppPool.take(request.directory()) : Optional.empty();
        return prepared.or(() -> pool.take(request.directory()));
    }

    private void makeRoom() {
        if (apps.values().stream().filter(ForkedApp::isAlive).count() >= settings.maxApps()) {
            throw new ZygoteException("The zygote already runs its limit of " + settings.maxApps()
                    + " apps. Kill one, or raise binder.zygote.max-apps.");
        }
        List<ForkedApp> ended = apps.values().stream()
                .filter(app -> !app.isAlive() && !app.output().isAttached())
                .toList();
        ended.subList(0, Math.max(0, ended.size() - KEPT_ENDED_APPS)).forEach(this::forget);
    }

    private synchronized void forget(ForkedApp app) {
        apps.remove(app.pid());
    }

    private void specialize(Child child, ForkRequest request) {
        String credential = secret.issue(child.identity()).token();
        String classPath = request.classPathWith(launcher.framework());
        try {
            new Specialization(
                            credential,
                            request.name(),
                            contextFor(request),
                            classPath,
                            request.mainClass(),
                            request.arguments(),
                            request.strict())
                    .writeTo(child.jvm().getOutputStream());
        } catch (IOException e) {
            throw endedEarly(child.app());
        }
        if (!request.waitsForDebugger()) {
            awaitVerdict(child);
        }
    }

    /** On a device without the usual context, an app opens the first that there is. */
    private String contextFor(ForkRequest request) {
        if (request.context() != null) {
            return request.context();
        }
        if (settings.home().find(ServiceRecord.Kind.DRIVER, "binder").isPresent()) {
            return "";
        }
        return settings.home().contexts().stream().findFirst().orElse("");
    }

    private static void awaitVerdict(Child child) {
        try {
            Optional<String> refusal = child.pipes()
                    .startResult()
                    .orTimeout(START_SECONDS, TimeUnit.SECONDS)
                    .join();
            if (refusal.isPresent()) {
                throw new ZygoteException(refusal.get());
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof TimeoutException
                    ? new ZygoteException("The app's JVM did not start within " + START_SECONDS + " s.")
                    : endedEarly(child.app());
        }
    }

    private static ZygoteException endedEarly(ForkedApp app) {
        app.output().detach();
        int status = app.exited().join();
        OutputSlice said = app.output().read(OutputSlice.Position.START);
        String words =
                new String(said.stderr(), StandardCharsets.UTF_8) + new String(said.stdout(), StandardCharsets.UTF_8);
        return new ZygoteException("The app's JVM ended with status " + status + " before the app began: "
                + words.strip().replaceAll("\\.?\\s*\\R\\s*", ". "));
    }

    /** Those that run, and the last that ended, oldest first. */
    public synchronized List<ForkedApp> apps() {
        return List.copyOf(apps.values());
    }

    /** @throws ZygoteException if there is none */
    public synchronized ForkedApp app(int pid) {
        ForkedApp app = apps.get(pid);
        if (app == null) {
            throw new ZygoteException("The zygote has forked no app with pid " + pid + ". 'binder ps' lists its apps.");
        }
        return app;
    }

    /** How many JVMs wait that can become any program. */
    public int spareCount() {
        return pool.spareCount();
    }

    /** Kills every child, and returns when they are gone. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        pool.close();
        installedAppPool.close();
        apps().forEach(ForkedApp::kill);
        signalHelper.close();
    }
}
