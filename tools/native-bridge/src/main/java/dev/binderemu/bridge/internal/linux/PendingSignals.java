package dev.binderemu.bridge.internal.linux;

import java.util.Arrays;

/** Tells whether a thread in a trapped call has been signalled, which the kernel does not report to a listener. */
public final class PendingSignals {
    private PendingSignals() {}

    /**
     * A signal moves the thread that the kernel chose from an interruptible sleep to a killable one, which shows as the
     * state D. A thread can also have started its sleep in that state, so there must be a reason as well.
     */
    public static boolean wouldInterrupt(int tid) {
        ProcText status = ProcText.of(tid, "status");
        if (!status.field("State").startsWith("D")) {
            return false;
        }
        long unblocked = ~status.number("SigBlk", 16);
        int pid = (int) status.number("Tgid", 10);
        return (status.number("SigPnd", 16) & unblocked) != 0
                || isMeantFor(tid, pid, status.number("ShdPnd", 16) & unblocked)
                || isStopping(pid);
    }

    /** Linux gives a process's signal to its main thread, unless that blocks it or has exited. */
    private static boolean isMeantFor(int tid, int pid, long signals) {
        if (signals == 0 || tid == pid) {
            return signals != 0;
        }
        ProcText main = ProcText.of(pid, "status");
        boolean mainIsTrapped = main.field("State").startsWith("D");
        long stillPending = signals & main.number("ShdPnd", 16);
        return (mainIsTrapped ? stillPending & main.number("SigBlk", 16) : stillPending) != 0;
    }

    /** The thread that took a stop signal asks the others to stop, with no signal pending for them. */
    private static boolean isStopping(int pid) {
        return Arrays.stream(ProcText.numbersIn(pid, "task"))
                .anyMatch(tid -> ProcText.of(tid, "status").field("State").startsWith("T"));
    }
}
