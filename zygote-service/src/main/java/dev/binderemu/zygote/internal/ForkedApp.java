package dev.binderemu.zygote.internal;

import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.internal.app.AppMain;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A process that the zygote forked. Any thread may use it. */
public final class ForkedApp {
    private final Identity identity;
    private final String name;
    private final @Nullable Boolean strict;
    private final Process jvm;
    private final AppFreezer freezer;
    private final ExitReporter exitReporter;
    private final AppOutput output;
    private final CompletableFuture<Integer> exited;
    private volatile boolean frozen;

    ForkedApp(
            Identity identity,
            ForkRequest request,
            Process jvm,
            AppFreezer freezer,
            ExitReporter exitReporter,
            AppOutput output,
            OutputCopier pipes) {
        this.identity = identity;
        this.name = request.name();
        this.strict = request.chosenStrictness();
        this.jvm = jvm;
        this.freezer = freezer;
        this.exitReporter = exitReporter;
        this.output = output;
        this.exited = pipes.drained().thenApply(drained -> {
            exitReporter.tell(identity.pid(), ProcessEnding.EXITED, jvm.exitValue());
            output.end(jvm.exitValue());
            return jvm.exitValue();
        });
    }

    public int pid() {
        return identity.pid();
    }

    public int uid() {
        return identity.uid();
    }

    public boolean isAlive() {
        return jvm.isAlive();
    }

    public AppInfo info() {
        if (!jvm.isAlive()) {
            return new AppInfo(pid(), uid(), name, jvm.pid(), AppInfo.State.EXITED, jvm.exitValue(), strict);
        }
        return new AppInfo(
                pid(), uid(), name, jvm.pid(), frozen ? AppInfo.State.FROZEN : AppInfo.State.RUNNING, null, strict);
    }

    public AppOutput output() {
        return output;
    }

    /** Completes with the exit status, once the last of the output is in {@link #output()}. */
    public CompletableFuture<Integer> exited() {
        return exited.copy();
    }

    /** SIGKILL, which also ends a frozen app. Returns when the process is gone. */
    public void kill() {
        if (jvm.isAlive()) {
            exitReporter.tell(pid(), ProcessEnding.KILLED, 0);
        }
        JvmLauncher.killAndWait(jvm);
    }

    /** @throws ZygoteException if the app is in a call that does not end soon */
    public synchronized void freeze() {
        requireAlive();
        if (!frozen) {
            freezer.freeze(pid(), jvm);
            frozen = true;
        }
    }

    public synchronized void thaw() {
        requireAlive();
        frozen = false;
        freezer.thaw(pid(), jvm);
    }

    /** Asks the app to collect its garbage, as SIGUSR1 does on Android, and does not wait for that. */
    public void collectGarbage() {
        ask(0);
    }

    /** Asks the app to save its coverage, and does not wait for that. */
    public void saveCoverage() {
        ask(AppMain.SAVE_COVERAGE);
    }

    private synchronized void ask(int request) {
        try {
            jvm.getOutputStream().write(request);
            jvm.getOutputStream().flush();
        } catch (IOException e) {
            // An app that has ended holds nothing.
        }
    }

    /** @throws ZygoteException if it has ended */
    public ForkedApp requireAlive() {
        if (!jvm.isAlive()) {
            throw new ZygoteException("Process " + pid() + " has already ended, with status " + jvm.exitValue() + ".");
        }
        return this;
    }
}
