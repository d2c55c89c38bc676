package dev.binderemu.bridge.internal.process;

import com.sun.jna.Native;
import dev.binderemu.bridge.internal.linux.Descendants;
import dev.binderemu.bridge.internal.linux.HostErrno;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** The program and its descendants. The launcher adopts the orphans, and lasts until the last one has ended. */
public final class ProcessTree {
    private static final int PR_SET_CHILD_SUBREAPER = 36;
    private static final int SIGINT = 2;
    private static final int SIGQUIT = 3;
    private static final int SIGTERM = 15;
    private static final long SIG_IGN = 1;
    private static final int WAIT_FOR_ALL = 0x4000_0000;
    private static final int SIGNALLED = 128;
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int GRACE_ROUNDS = 4;

    private final ParentDeathKill parentDeathKill = new ParentDeathKill();

    /** Only its foreground group may read a terminal, so the program then stays in the launcher's group. */
    private final boolean sharesGroup = !ownStat(4).equals("0");

    private int program;
    private boolean programEnded;
    private boolean toldToStop;
    private int roundsSinceStop;

    /** Is told of each process that the launcher has reaped. */
    public interface ExitListener {
        void exited(int pid, int status);
    }

    /** See {@link ProgramSpawner#spawn}. Returns the program's pid. */
    public int start(List<String> command, IntConsumer serve) {
        Linux.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0);
        int pid;
        // A signal that comes now waits for the lock, and so finds the program there.
        synchronized (this) {
            List.of("INT", "TERM", "HUP").forEach(name -> SignalHandlers.handle(name, this::stop));
            SignalHandlers.handle("USR1", this::forward);
            pid = ProgramSpawner.spawn(command, !sharesGroup, serve);
            program = pid;
        }
        // The JVM would print its threads into the program's output.
        Linux.signal(SIGQUIT, SIG_IGN);
        cover(pid);
        Thread rounds = new Thread(this::makeRounds, "native-descendants");
        rounds.setDaemon(true);
        rounds.start();
        return pid;
    }

    /** Makes a descendant die with the launcher from now on, and not only from the next round. */
    public void cover(int pid) {
        ProcessHandle.of(pid).ifPresent(parentDeathKill::cover);
    }

    /** Returns the program's exit status, as a shell gives it. */
    public int awaitAll(ExitListener listener) {
        int result = 0;
        int[] raw = new int[1];
        while (true) {
            int pid = Linux.waitpid(-1, raw, WAIT_FOR_ALL);
            if (pid < 0 && Native.getLastError() == HostErrno.ECHILD) {
                return result;
            }
            if (pid > 0) {
                int signal = raw[0] & 0x7f;
                int status = signal == 0 ? raw[0] >> Byte.SIZE & 0xff : SIGNALLED + signal;
                result = noteEnd(pid) ? status : result;
                listener.exited(pid, status);
            }
        }
    }

    private synchronized boolean noteEnd(int pid) {
        boolean isProgram = pid == program && !programEnded;
        programEnded |= isProgram;
        if (isProgram && toldToStop) {
            signalAll(SIGTERM);
        }
        return isProgram;
    }

    private synchronized void stop(int signal) {
        toldToStop = true;
        boolean cameFromTerminal = signal == SIGINT && sharesGroup && ownStat(2).equals(ownStat(5));
        if (programEnded) {
            signalAll(SIGTERM);
        } else if (signal == SIGINT && !sharesGroup && program != 0) {
            // Ctrl-C is for a whole group: a shell acts on it only when its command has.
            Linux.kill(-program, signal);
        } else if (!cameFromTerminal) {
            forward(signal);
        }
    }

    private synchronized void forward(int signal) {
        if (program != 0 && !programEnded) {
            Linux.kill(program, signal);
        }
    }

    private void makeRounds() {
        while (true) {
            LockSupport.parkNanos(ROUND_NANOS);
            parentDeathKill.forgetEnded();
            Descendants.list().forEach(parentDeathKill::cover);
            killStragglers();
        }
    }

    private synchronized void killStragglers() {
        if (toldToStop && programEnded && ++roundsSinceStop > GRACE_ROUNDS) {
            signalAll(Linux.SIGKILL);
        }
    }

    private static void signalAll(int signal) {
        Descendants.list().forEach(process -> Linux.kill((int) process.pid(), signal));
    }

    /** A field of {@code stat} after the name: 2 is the group, 4 the terminal and 5 its foreground group. */
    private static String ownStat(int index) {
        String stat = ProcText.of((int) ProcessHandle.current().pid(), "stat").text();
        return stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[index];
    }
}
