package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;

/** One thread of the device. */
sealed interface ThreadId {
    /** A thread has the same pid and tid in every context. */
    record InDriver(int pid, int tid) implements ThreadId {}

    /** A thread in no call, which is known because it holds a Java lock. */
    record InJvm(String id) implements ThreadId {}

    static ThreadId of(ProcessView process, ThreadView thread) {
        return new InDriver(process.pid(), thread.tid());
    }
}
