package dev.binderemu.testkit.internal.every;

import dev.binderemu.driver.internal.insight.fault.FaultPlan;
import dev.binderemu.driver.internal.insight.fault.HeldCall;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Waits for a run, and meanwhile lets held calls go. A late call arrives when nothing is left that could overtake it.
 * That is judged by looks at the device and not by the clock, so that a busy machine gives the same order.
 */
final class RunWatchdog {
    private static final int LOOK_MILLIS = 10;
    private static final int QUIET_LOOKS = 15;

    /** What is still busy by then is taken to wait for the held call. */
    private static final int MOST_LOOKS = 100;

    private final FaultPlan plan;
    private final Map<HeldCall, Integer> looksAt = new HashMap<>();
    private int quietLooks;
    private int callsSeen;

    RunWatchdog(FaultPlan plan) {
        this.plan = plan;
    }

    /** Returns false if the time has run out. */
    boolean await(CountDownLatch end, Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        while (!end.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            look();
        }
        return true;
    }

    private void look() {
        List<HeldCall> held = plan.held();
        int calls = plan.callCount();
        boolean quiet = !held.isEmpty() && calls == callsSeen && !plan.isBusy() && !anotherThreadRuns();
        callsSeen = calls;
        quietLooks = quiet ? quietLooks + 1 : 0;
        for (HeldCall call : held) {
            if (looksAt.merge(call, 1, Integer::sum) >= MOST_LOOKS || (call.isLate() && quietLooks >= QUIET_LOOKS)) {
                call.release();
                quietLooks = 0;
            }
        }
    }

    /** A thread that waits in a system call is runnable too, as are the JVM's own, which have no stack. */
    private static boolean anotherThreadRuns() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        String self = Thread.currentThread().getName();
        return Stream.of(threads.dumpAllThreads(false, false, 1))
                .anyMatch(thread -> thread.getThreadState() == Thread.State.RUNNABLE
                        && !thread.getThreadName().equals(self)
                        && thread.getStackTrace().length > 0
                        && !thread.getStackTrace()[0].isNativeMethod());
    }

    /** After the test's last line, the calls that are under way get a moment to end and to meet their faults. */
    void settle() throws InterruptedException {
        for (int look = 0; look < MOST_LOOKS * LOOK_MILLIS; look++) {
            plan.held().stream().filter(HeldCall::isLate).forEach(HeldCall::release);
            if (!plan.isBusy() && plan.held().isEmpty()) {
                return;
            }
            Thread.sleep(1);
        }
    }
}
