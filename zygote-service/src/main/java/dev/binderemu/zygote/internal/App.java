package dev.binderemu.zygote.internal;

import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.Ending;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** A process that the zygote forked. Any thread may use it. */
public final class App {
    private final Identity identity;
    private final String name;
    private final Process jvm;
    private final Freezer freezer;
    private final Coroner coroner;
    private final AppOutput output;
    private final CompletableFuture<Integer> exited;
    private volatile boolean frozen;

    App(Identity identity, String name, Process jvm, Freezer freezer, Coroner coroner, AppOutput output, Pipes pipes) {
        this.identity = identity;
        this.name = name;
        this.jvm = jvm;
        this.freezer = freezer;
        this.coroner = coroner;
        this.output = output;
        this.exited = pipes.drained().thenApply(drained -> {
            coroner.tell(identity.pid(), Ending.EXITED, jvm.exitValue());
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
            return new AppInfo(pid(), uid(), name, jvm.pid(), AppInfo.State.EXITED, jvm.exitValue());
        }
        return new AppInfo(pid(), uid(), name, jvm.pid(), frozen ? AppInfo.State.FROZEN : AppInfo.State.RUNNING, null);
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
            coroner.tell(pid(), Ending.KILLED, 0);
        }
        Jvms.killAndWait(jvm);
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
    public synchronized void collectGarbage() {
        try {
            jvm.getOutputStream().write(0);
            jvm.getOutputStream().flush();
        } catch (IOException e) {
            // An app that has ended holds nothing.
        }
    }

    /** @throws ZygoteException if it has ended */
    public App requireAlive() {
        if (!jvm.isAlive()) {
            throw new ZygoteException("Process " + pid() + " has already ended, with status " + jvm.exitValue() + ".");
        }
        return this;
    }
}
