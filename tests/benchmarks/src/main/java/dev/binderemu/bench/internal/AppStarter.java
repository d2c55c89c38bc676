package dev.binderemu.bench.internal;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.bench.internal.echo.BinderEcho;
import dev.binderemu.bench.internal.echo.EchoApp;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Starts {@link EchoApp}s on a device of its own, as cold JVMs or as forks. */
final class AppStarter implements AutoCloseable {
    private final Workspace workspace;
    private final String appJar;
    private final BenchDevice device;
    private final String runtime;
    private final ZygoteClient zygote;
    private final ProcessState caller;
    private int apps;

    AppStarter(Workspace workspace, String appJar) throws IOException {
        this.workspace = workspace;
        this.appJar = appJar;
        device = BenchDevice.up(workspace, Map.of());
        runtime = workspace.binder(device.home(), Map.of(), "classpath").readLine();
        DeviceHome home = new DeviceHome(device.home());
        ServiceRecord record = home.find(ServiceRecord.Kind.ZYGOTE, "").orElseThrow();
        zygote = ZygoteClient.connect(requireNonNull(record.rsocket()), home.ensureSecret());
        caller = ProcessState.builder().home(device.home()).build();
        caller.startThreadPool();
    }

    BenchDevice device() {
        return device;
    }

    /** The milliseconds from starting a JVM to its first reply. */
    double timeColdJvm() throws Exception {
        long start = System.nanoTime();
        BenchProcess app =
                workspace.java(device.home(), runtime + File.pathSeparator + appJar, EchoApp.class, "app" + ++apps);
        awaitReply();
        return Timing.stopAfter(start, app::stop);
    }

    /** The milliseconds from asking for a fork to its first reply. */
    double timeFork() throws Exception {
        long start = System.nanoTime();
        int pid = fork().pid();
        awaitReply();
        return Timing.stopAfter(start, () -> zygote.kill(pid));
    }

    AppInfo fork() throws IOException {
        return zygote.fork(new ForkRequest(EchoApp.class.getName(), List.of("app" + ++apps)).classPath(appJar));
    }

    private void awaitReply() throws Exception {
        IBinder app = caller.call(() -> ServiceManager.waitForService("app" + apps));
        BinderEcho.echo(requireNonNull(app), new byte[64]);
    }

    @Override
    public void close() {
        caller.close();
        zygote.close();
        device.jvm().stop();
    }
}
