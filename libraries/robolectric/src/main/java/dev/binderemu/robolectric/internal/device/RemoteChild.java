package dev.binderemu.robolectric.internal.device;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.robolectric.internal.bridge.JvmOrder;
import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.AppFreezer;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ExitReporter;
import dev.binderemu.zygote.internal.OutputSlice;
import org.jspecify.annotations.Nullable;

/** One process of the app, for as long as it has its {@link RemoteJvm}. */
final class RemoteChild implements ZygoteChild {
    private final RemoteJvmPool pool;
    private final RemoteJvm jvm;
    private final Identity identity;
    private final String name;
    private final OutputSlice.Position outputStart;
    private final AppFreezer freezer;
    private final ExitReporter exitReporter;
    private boolean frozen;

    /** All that the process said, once its JVM has gone on to other work. */
    private @Nullable OutputSlice lastWords;

    RemoteChild(RemoteJvmPool pool, RemoteJvm jvm, DeviceHome home, Identity identity, String name) {
        this.pool = pool;
        this.jvm = jvm;
        this.identity = identity;
        this.name = name;
        this.outputStart = jvm.outputEnd();
        this.freezer = new AppFreezer(home, home.ensureSecret(), pool.signals());
        this.exitReporter = new ExitReporter(home, home.ensureSecret());
    }

    /** Tells the drivers how the JVM ended, unless the process had left it by then. */
    synchronized void jvmEnded(TestPlan plan) {
        if (lastWords == null) {
            exitReporter.tell(
                    identity.pid(), ProcessEnding.EXITED, jvm.process().exitValue());
            pool.replaceDead(plan);
        }
    }

    @Override
    public synchronized AppInfo info() {
        Integer status = lastWords != null
                ? lastWords.exitStatus()
                : jvm.process().isAlive() ? null : Integer.valueOf(jvm.process().exitValue());
        AppInfo.State living = frozen ? AppInfo.State.FROZEN : AppInfo.State.RUNNING;
        return new AppInfo(
                identity.pid(),
                identity.uid(),
                name,
                jvm.process().pid(),
                status == null ? living : AppInfo.State.EXITED,
                status,
                null);
    }

    @Override
    public synchronized OutputSlice output() {
        return lastWords == null ? jvm.outputFrom(outputStart) : lastWords;
    }

    @Override
    public void kill() {
        synchronized (this) {
            if (!isAlive()) {
                return;
            }
            exitReporter.tell(identity.pid(), ProcessEnding.KILLED, 0);
            jvm.process().destroyForcibly();
        }
        jvm.kill();
    }

    @Override
    public synchronized void freeze() {
        requireAlive();
        if (!frozen) {
            freezer.freeze(identity.pid(), jvm.process());
            frozen = true;
        }
    }

    @Override
    public synchronized void thaw() {
        requireAlive();
        frozen = false;
        freezer.thaw(identity.pid(), jvm.process());
    }

    private boolean isAlive() {
        return lastWords == null && jvm.process().isAlive();
    }

    private void requireAlive() {
        if (!isAlive()) {
            throw new IllegalStateException("Process " + identity.pid() + " has already ended.");
        }
    }

    /** Ends the process at the end of its test, and leaves its JVM to the next test. */
    synchronized void release() {
        OutputSlice said = output();
        if (isAlive()) {
            if (frozen) {
                thaw();
            }
            jvm.send(new JvmOrder.End());
            pool.giveBack(jvm);
        }
        lastWords =
                new OutputSlice(said.stdout(), said.stderr(), said.next(), 0, requireNonNullElse(said.exitStatus(), 0));
    }
}
