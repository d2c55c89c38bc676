package dev.binderemu.activity.internal.process;

import dev.binderemu.activity.internal.pm.InstalledPackage;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One process of an app, from the request to start it until its death. The manager's lock guards it. */
public final class ProcessRecord {
    private final InstalledPackage app;
    private final String name;
    private final int uid;
    final long token;
    final Map<Integer, UnansweredCall> unanswered = new LinkedHashMap<>();

    int pid;
    boolean dead;
    boolean crashed;
    boolean debugged;

    /** Held for as long as the process lives, since a proxy that is collected takes its death notice along. */
    @Nullable
    IApplicationThread thread;

    ProcessLauncher.@Nullable Launched launched;
    StateLock.@Nullable Timer idleTimer;

    /** Which callback did not return in what time, while the process is being asked for its stack. */
    @Nullable
    String overdue;

    record UnansweredCall(StateLock.Timer timeout, ProcessCalls.Answer answer) {}

    ProcessRecord(InstalledPackage app, String name, int uid, long token) {
        this.app = app;
        this.name = name;
        this.uid = uid;
        this.token = token;
    }

    public InstalledPackage app() {
        return app;
    }

    public String name() {
        return name;
    }

    public int uid() {
        return uid;
    }

    /** 0 until it has been started. */
    public int pid() {
        return pid;
    }

    public boolean isIsolated() {
        return uid != app.uid();
    }

    /** Whether it has attached and has not died. */
    public boolean isRunning() {
        return thread != null;
    }

    /** Whether an uncaught exception ended it, and not a kill or an exit. */
    public boolean hasCrashed() {
        return crashed;
    }

    boolean isSelfStarted() {
        return token == IActivityManager.SELF_STARTED;
    }

    @Override
    public String toString() {
        return pid == 0 ? "process " + name : "process " + pid + " (" + name + ")";
    }
}
