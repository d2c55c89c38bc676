package dev.binderemu.activity.internal.process;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.IApplicationThread;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls an app's process, and waits for the answers without blocking. One that does not come in time is an ANR. */
public final class ProcessCalls {
    /** A frozen process cannot tell its stack, and is killed without it. */
    private static final Duration STACK_PATIENCE = Duration.ofSeconds(2);

    private final StateLock lock;
    private final ProcessTable processes;
    private final ProblemLog problems;
    private final Supplier<ActivityDelays> delays;
    private int lastCall;

    /** A call that the process answers under its number. */
    public interface Request {
        void send(IApplicationThread thread, int call) throws RemoteException;
    }

    /** What happens with the answer. It never runs if the process dies first. */
    public interface Answer {
        Answer IGNORED = (result, binder) -> {};

        void accept(int result, @Nullable IBinder binder);
    }

    /** A one-way call to any object of a process. */
    public interface Notice {
        void send() throws RemoteException;
    }

    /** A one-way call to the process itself, which has no numbered answer. */
    public interface Instruction {
        void send(IApplicationThread thread) throws RemoteException;
    }

    public ProcessCalls(StateLock lock, ProcessTable processes, ProblemLog problems, Supplier<ActivityDelays> delays) {
        this.lock = lock;
        this.processes = processes;
        this.problems = problems;
        this.delays = delays;
    }

    /** @param callback what the process will run, such as {@code com.example/.Sync.onBind} */
    public void request(ProcessRecord process, String callback, Request request, Answer answer) {
        request(process, callback, delays.get().notResponding(), request, answer);
    }

    public void request(ProcessRecord process, String callback, Duration timeout, Request request, Answer answer) {
        IApplicationThread thread = process.thread;
        if (thread == null) {
            return;
        }
        int call = ++lastCall;
        StateLock.Timer timer = lock.after(timeout, () -> timedOut(process, callback, timeout));
        process.unanswered.put(call, new ProcessRecord.UnansweredCall(timer, answer));
        tell(process, callback, () -> request.send(thread, call));
    }

    public void finish(ProcessRecord process, int call, int result, @Nullable IBinder binder) {
        ProcessRecord.UnansweredCall finished = process.unanswered.remove(call);
        if (finished != null) {
            finished.timeout().cancel();
            finished.answer().accept(result, binder);
            processes.checkIdle(process);
        }
    }

    /** A living process that misses a call no longer agrees with the manager on its state, so it is killed. */
    public void tell(ProcessRecord process, String callback, Notice notice) {
        IApplicationThread thread = process.thread;
        if (thread == null) {
            return;
        }
        try {
            notice.send();
        } catch (RemoteException e) {
            // Later, since the caller is in the middle of a change.
            lock.inBackground(() -> {
                if (thread.asBinder().pingBinder()) {
                    lock.run(() ->
                            processes.kill(process, callback + " could not be delivered to it. " + e.getMessage()));
                }
            });
        }
    }

    public void tell(ProcessRecord process, String callback, Instruction instruction) {
        tell(process, callback, () -> instruction.send(requireNonNull(process.thread)));
    }

    public void crash(ProcessRecord process, String message) {
        tell(process, "a crash", () -> requireNonNull(process.thread).crash(message));
    }

    private void timedOut(ProcessRecord process, String callback, Duration timeout) {
        if (process.overdue == null) {
            process.overdue = callback + " did not return within " + timeout.toMillis();
            tell(
                    process,
                    "a request for its stack",
                    () -> requireNonNull(process.thread).dumpMainThread());
            lock.after(STACK_PATIENCE, () -> {
                if (process.overdue != null) {
                    notResponding(process, "");
                }
            });
        }
    }

    /** As on Android, only an overdue callback is fatal, and not under a debugger. */
    public void notResponding(ProcessRecord process, String stack) {
        String overdue = process.overdue;
        process.overdue = null;
        if (process.dead) {
            return;
        }
        boolean fatal = overdue != null && !process.debugged;
        String text = "ANR in " + process + ": "
                + (overdue == null
                        ? "its main thread has taken no new work within "
                                + delays.get().notResponding().toMillis()
                        : overdue)
                + " ms."
                + (fatal ? " The process was killed." : "");
        problems.add(AppProblem.Kind.NOT_RESPONDING, process.pid, text, stack);
        if (fatal) {
            processes.end(process, true);
        }
    }
}
