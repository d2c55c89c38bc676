package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;

/**
 * What one process has taken of the driver. Linux has no such limits, and runs out of memory instead.
 *
 * <p>What a call or its reply leaves in a receiver is paid for by the caller, so that nobody can run up another's
 * bill. Objects and traffic have an account each, so a process that may have no more objects can still be called.
 */
final class ProcessQuota {
    // Bytes of heap, with compressed pointers. A thread's include the request that it sleeps in.
    static final int THREAD = 2500;
    static final int NODE = 290;
    static final int REF = 130;
    static final int HANDLE = 16;
    static final int NOTICE = 50;
    static final int BUFFER = 400;
    static final int TRANSACTION = 250;
    static final int COMPLETION = 200;

    /** For each byte of a buffer's offsets: what is kept to undo its object. */
    static final int OFFSET_BYTE = 5;

    final HeapBudget.Account objects;
    final HeapBudget.Account traffic;

    /** What others can make it hold: its table of handles, and its pages. Nothing is refused for this. */
    final HeapBudget.Account overhead;

    private final Limits limits;
    private final ProcessLabel label;
    private int notices;
    private int completions;
    private int unreadFiles;

    ProcessQuota(Driver driver, ProcessLabel label) {
        this.objects = driver.memory().newAccount();
        this.traffic = driver.memory().newAccount();
        this.overhead = driver.memory().newAccount();
        this.limits = driver.limits;
        this.label = label;
    }

    /** Refuses one more of something of which the process has {@code count}. */
    void checkCount(Limit limit, int count) throws SendFailure {
        if (count >= limits.get(limit)) {
            throw refusal(limit);
        }
    }

    void checkObjects(int bytes) throws SendFailure {
        if (!objects.allows(bytes)) {
            throw refusal(Limit.MEMORY_BYTES);
        }
    }

    void checkTraffic(long bytes) throws SendFailure {
        if (!traffic.allows(bytes)) {
            throw refusal(Limit.MEMORY_BYTES);
        }
    }

    private SendFailure refusal(Limit limit) {
        return new SendFailure(new FailureCause.OverLimit(label, limits.reached(limit)));
    }

    void checkNotice() throws SendFailure {
        checkCount(Limit.NOTICES, notices);
        checkObjects(NOTICE);
    }

    /** One that was cleared counts until that has been read. */
    void countNotices(int change) {
        notices += change;
        objects.take((long) change * NOTICE);
    }

    /**
     * Files count against their sender too, which one stopped receiver must not be able to use up. Those of the
     * transaction that is being sent are left out, so that a single one can carry more.
     */
    void checkUnreadFiles(int ofThisTransaction) throws SendFailure {
        checkCount(Limit.UNREAD_DESCRIPTORS, unreadFiles - ofThisTransaction);
    }

    void countUnreadFiles(int change) {
        unreadFiles += change;
    }

    void checkCompletion() throws SendFailure {
        checkCount(Limit.COMPLETIONS, completions);
        checkTraffic(COMPLETION);
    }

    void countCompletions(int change) {
        completions += change;
        traffic.take((long) change * COMPLETION);
    }
}
