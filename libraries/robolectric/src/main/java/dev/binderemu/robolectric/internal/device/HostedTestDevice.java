package dev.binderemu.robolectric.internal.device;

import dev.binderemu.activity.internal.process.ProcessStart;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.JvmOrder;
import dev.binderemu.robolectric.internal.bridge.TestDevice;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.InstalledApp;
import dev.binderemu.testkit.internal.AppHosting;
import dev.binderemu.testkit.internal.ChildLauncher;
import dev.binderemu.testkit.internal.ZygoteChild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A strict device with the app under test. The sandbox is its main process, and remote JVMs are the others. */
final class HostedTestDevice implements TestDevice, ChildLauncher {
    private final RemoteJvmPool pool;
    private final TestPlan plan;
    private final Supplier<Path> storage;
    private final BinderDevice device = BinderDevice.builder().strict(true).start();
    private final InstalledApp app;
    private final SandboxProcess main;
    private final List<RemoteChild> children = new ArrayList<>();
    private final AtomicInteger launching = new AtomicInteger();
    private boolean closed;

    HostedTestDevice(RemoteJvmPool pool, TestPlan plan, Supplier<Path> storage) {
        this.pool = pool;
        this.plan = plan;
        this.storage = storage;
        try {
            app = AppHosting.get().install(device, plan.manifest(), plan.manifestName(), plan.packageName(), this);
            main = new SandboxProcess(
                    AppHosting.get().startMainProcess(app).state(), plan.packageName(), IActivityManager.SELF_STARTED);
        } catch (RuntimeException e) {
            device.close();
            throw e;
        }
    }

    @Override
    public ZygoteChild launch(ProcessStart start, DeviceHome home, Identity identity) {
        launching.incrementAndGet();
        try {
            return occupy(pool.take(plan), start, home, identity);
        } finally {
            launching.decrementAndGet();
        }
    }

    private synchronized RemoteChild occupy(RemoteJvm jvm, ProcessStart start, DeviceHome home, Identity identity) {
        if (closed) {
            pool.giveBack(jvm);
            throw new IllegalStateException("The test has ended.");
        }
        RemoteChild child = new RemoteChild(pool, jvm, home, identity, start.processName());
        children.add(child);
        String credential = home.ensureSecret().issue(identity).token();
        jvm.send(new JvmOrder.Become(
                plan,
                home.path().toString(),
                credential,
                start.processName(),
                start.token(),
                storage.get().toString()));
        jvm.process().onExit().thenRunAsync(() -> child.jvmEnded(plan));
        return child;
    }

    @Override
    public AppProcess mainProcess() {
        return main;
    }

    @Override
    public Object device() {
        return device;
    }

    @Override
    public Object app() {
        return app;
    }

    @Override
    public boolean isLaunching() {
        return launching.get() > 0;
    }

    @Override
    public synchronized void killRemote(int pid) {
        children.stream().filter(child -> child.info().pid() == pid).forEach(RemoteChild::kill);
    }

    @Override
    public String report() {
        return AppHosting.get().report(device);
    }

    /** The remote processes leave first, so that the manager finds none of their JVMs to kill. */
    @Override
    public void close() {
        try {
            synchronized (this) {
                closed = true;
                children.forEach(RemoteChild::release);
            }
            main.close();
        } finally {
            device.close();
        }
    }
}
