package dev.binderemu.activity.internal.process;

import static java.util.Objects.requireNonNull;

import android.os.RemoteException;
import dev.binderemu.activity.internal.pm.InstalledPackage;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The processes of installed apps, by name and uid. The manager's lock guards it. */
public final class ProcessTable {
    private static final int MAX_IDLE_PROCESSES = 16;
    private static final int FIRST_ISOLATED_UID = 99_000;
    private static final int ISOLATED_UIDS = 1_000;
    /** Until a process has attached, the driver cannot tell of its death. */
    private static final Duration START_CHECK_INTERVAL = Duration.ofMillis(250);

    private static final int MAX_START_CHECKS = 480;

    private final StateLock lock;
    private final PackageRegistry packages;
    private final ProblemLog problems;
    private final ProcessLauncher launcher;
    private final Supplier<ActivityDelays> delays;
    private final SecureRandom tokens = new SecureRandom();
    private final List<ProcessListener> listeners = new ArrayList<>();
    private final List<ProcessRecord> processes = new ArrayList<>();
    private final Set<ProcessRecord> idle = new LinkedHashSet<>();
    private int isolatedStarts;

    public ProcessTable(
            StateLock lock,
            PackageRegistry packages,
            ProblemLog problems,
            ProcessLauncher launcher,
            Supplier<ActivityDelays> delays) {
        this.lock = lock;
        this.packages = packages;
        this.problems = problems;
        this.launcher = launcher;
        this.delays = delays;
    }

    public void addListener(ProcessListener listener) {
        listeners.add(listener);
    }

    public List<ProcessRecord> all() {
        return List.copyOf(processes);
    }

    public Optional<ProcessRecord> find(String name, int uid) {
        return processes.stream()
                .filter(process -> process.uid() == uid && process.name().equals(name))
                .findFirst();
    }

    /** The attached process that is calling. */
    public Optional<ProcessRecord> find(CallerIdentity caller) {
        return processes.stream()
                .filter(process -> process.isRunning() && process.pid == caller.pid() && process.uid() == caller.uid())
                .findFirst();
    }

    /** The app's process of that name, which is started if there is none. It may not have attached yet. */
    public ProcessRecord obtain(InstalledPackage app, String name) {
        ProcessRecord process = find(name, app.uid()).orElseGet(() -> start(app, name, app.uid()));
        markBusy(process);
        return process;
    }

    /** A new process with a uid of its own, and so with none of the app's permissions. */
    public ProcessRecord startIsolated(InstalledPackage app, String name) {
        for (int tried = 0; tried < ISOLATED_UIDS; tried++) {
            int uid = FIRST_ISOLATED_UID + Math.floorMod(isolatedStarts++, ISOLATED_UIDS);
            if (processes.stream().noneMatch(process -> process.uid() == uid)) {
                packages.addIsolatedUid(uid, app.uid());
                return start(app, name, uid);
            }
        }
        throw new IllegalStateException("All " + ISOLATED_UIDS + " uids for isolated processes are in use.");
    }

    private ProcessRecord start(InstalledPackage app, String name, int uid) {
        ProcessRecord process = new ProcessRecord(app, name, uid, tokens.nextLong() | 1);
        processes.add(process);
        lock.inBackground(() -> launch(process));
        return process;
    }

    private void launch(ProcessRecord process) {
        InstalledPackage app = process.app();
        ProcessLauncher.Launched launched;
        try {
            launched = launcher.launch(
                    new ProcessStart(app.name(), process.name(), process.uid(), app.classPath(), process.token));
        } catch (IOException | RuntimeException e) {
            lock.run(() -> failedToStart(process, String.valueOf(e.getMessage()), false));
            return;
        }
        boolean unwanted = lock.call(() -> {
            process.launched = launched;
            process.pid = launched.pid();
            checkStartLater(process, launched, 1);
            return process.dead;
        });
        if (unwanted) {
            launched.kill();
        }
    }

    private void checkStartLater(ProcessRecord process, ProcessLauncher.Launched launched, int check) {
        lock.after(START_CHECK_INTERVAL, () -> {
            if (!process.dead && !process.isRunning()) {
                lock.inBackground(() -> checkStart(process, launched, check));
            }
        });
    }

    private void checkStart(ProcessRecord process, ProcessLauncher.Launched launched, int check) {
        boolean alive = launched.isAlive();
        lock.run(() -> {
            if (alive && check < MAX_START_CHECKS) {
                checkStartLater(process, launched, check + 1);
            } else if (!process.isRunning()) {
                failedToStart(process, alive ? "It never attached." : "It ended before it attached.", true);
            }
        });
    }

    private void failedToStart(ProcessRecord process, String reason, boolean restart) {
        if (!process.dead) {
            problems.add(AppProblem.Kind.NOT_STARTED, process.pid, "The " + process + " could not start. " + reason);
            end(process, restart);
        }
    }

    /** @throws SecurityException if the caller is not the process that it claims to be */
    public ProcessRecord attach(
            CallerIdentity caller,
            IApplicationThread thread,
            String packageName,
            String name,
            long token,
            boolean debugged) {
        if (find(caller).isPresent()) {
            throw new SecurityException("Process " + caller.pid() + " has already attached.");
        }
        ProcessRecord process = token == IActivityManager.SELF_STARTED
                ? admit(caller, packageName, name)
                : find(name, caller.uid())
                        .filter(started -> started.token == token && !started.isRunning())
                        .orElseThrow(
                                () -> new SecurityException("The activity manager does not wait for this process."));
        process.pid = caller.pid();
        process.debugged = debugged;
        try {
            thread.asBinder().linkToDeath(() -> lock.run(() -> end(process, true)), 0);
        } catch (RemoteException alreadyDead) {
            end(process, true);
            return process;
        }
        process.thread = thread;
        listeners.forEach(listener -> listener.attached(process));
        // What it was started for may have gone away meanwhile.
        if (!process.isSelfStarted() && !isNeeded(process)) {
            end(process, true);
        }
        return process;
    }

    private ProcessRecord admit(CallerIdentity caller, String packageName, String name) {
        InstalledPackage app = packages.find(packageName)
                .filter(installed -> installed.uid() == caller.uid())
                .orElseThrow(() -> new SecurityException(
                        "Package " + packageName + " does not belong to uid " + caller.uid() + "."));
        if (find(name, app.uid()).isPresent()) {
            throw new IllegalStateException("The process " + name + " is already running.");
        }
        ProcessRecord process = new ProcessRecord(app, name, app.uid(), IActivityManager.SELF_STARTED);
        processes.add(process);
        return process;
    }

    public void crashed(ProcessRecord process, String exception) {
        process.crashed = true;
        String summary = exception.lines().findFirst().orElse("");
        problems.add(AppProblem.Kind.CRASH, process.pid, "The " + process + " crashed: " + summary, exception);
    }

    /** Its services come back, as after any death. */
    public void kill(ProcessRecord process, String reason) {
        if (!process.dead) {
            problems.add(AppProblem.Kind.KILLED, process.pid, "The " + process + " was killed, because " + reason);
            end(process, true);
        }
    }

    /** The result completes when the processes are gone. */
    public CompletableFuture<?> stopPackage(String packageName) {
        List<ProcessRecord> stopped = processes.stream()
                .filter(process -> process.app().name().equals(packageName))
                .toList();
        // All fall silent first, so that none is told of another's end.
        CompletableFuture<?>[] kills = stopped.stream().map(this::destroy).toArray(CompletableFuture<?>[]::new);
        stopped.forEach(process -> listeners.forEach(listener -> listener.died(process, false)));
        listeners.forEach(listener -> listener.packageStopped(packageName));
        return CompletableFuture.allOf(kills);
    }

    void end(ProcessRecord process, boolean restart) {
        if (!process.dead) {
            destroy(process);
            listeners.forEach(listener -> listener.died(process, restart));
        }
    }

    private CompletableFuture<?> destroy(ProcessRecord process) {
        IApplicationThread thread = process.thread;
        ProcessLauncher.Launched launched = process.launched;
        process.dead = true;
        process.thread = null;
        process.unanswered.values().forEach(call -> call.timeout().cancel());
        process.unanswered.clear();
        markBusy(process);
        processes.remove(process);
        if (process.isIsolated()) {
            packages.removeIsolatedUid(process.uid());
        }
        return lock.inBackground(() -> {
            if (launched != null) {
                launched.kill();
            } else if (thread != null) {
                askToExit(thread);
            }
        });
    }

    private static void askToExit(IApplicationThread thread) {
        try {
            thread.exit();
        } catch (RemoteException alreadyDead) {
            // That is what was wanted.
        }
    }

    /** An idle process is kept for a while, as Android caches it. An isolated one is never used again. */
    public void checkIdle(ProcessRecord process) {
        if (!process.isRunning() || process.isSelfStarted() || isNeeded(process)) {
            return;
        }
        if (process.isIsolated()) {
            end(process, true);
        } else if (idle.add(process)) {
            process.idleTimer = lock.after(delays.get().idleProcess(), () -> endIfIdle(process));
            if (idle.size() > MAX_IDLE_PROCESSES) {
                endIfIdle(idle.iterator().next());
            }
        }
    }

    private void endIfIdle(ProcessRecord process) {
        markBusy(process);
        if (!isNeeded(process)) {
            end(process, true);
        }
    }

    private void markBusy(ProcessRecord process) {
        if (idle.remove(process)) {
            requireNonNull(process.idleTimer).cancel();
        }
    }

    public boolean isNeeded(ProcessRecord process) {
        return !process.unanswered.isEmpty() || listeners.stream().anyMatch(listener -> listener.needs(process));
    }
}
