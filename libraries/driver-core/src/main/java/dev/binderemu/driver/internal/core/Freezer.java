package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Binder's part in freezing a process. It stops no thread. It turns synchronous calls away, so that nobody waits on a
 * process that will not run, and it counts the transactions that must drain first.
 */
final class Freezer {
    private final BinderProcess process;
    private final Deque<FreezeRequest> waiting = new ArrayDeque<>(0);
    private boolean frozen;
    private long frozenNanos;
    private boolean gotCall;
    private boolean gotOneWay;

    /** Transactions to the process that it has not read, and calls that it has not answered. */
    private int outstanding;

    Freezer(BinderProcess process) {
        this.process = process;
    }

    boolean isFrozen() {
        return frozen;
    }

    long frozenNanos() {
        return frozenNanos;
    }

    void reset(boolean nowFrozen) {
        if (nowFrozen && !frozen) {
            frozenNanos = process.driver.clock.nanos();
        }
        frozen = nowFrozen;
        gotCall = false;
        gotOneWay = false;
    }

    /** Freezing has failed. What arrived meanwhile is still remembered. */
    void giveUp() {
        frozen = false;
    }

    void announce(boolean nowFrozen) {
        for (Node node : process.nodes()) {
            node.refs.toList().forEach(ref -> ref.announceFrozen(nowFrozen));
            node.checkReferenced();
        }
    }

    /** Notes an arriving transaction, and refuses it if it would wait for a frozen process. */
    void admit(TransactionKind kind) throws SendFailure {
        if (frozen && kind == TransactionKind.CALL) {
            gotCall = true;
            throw new SendFailure(new FailureCause.Frozen(process.label, frozenNanos));
        }
        gotOneWay |= frozen && kind == TransactionKind.ONE_WAY;
        outstanding++;
    }

    /** A transaction has been read or answered, or has failed. */
    void finished() {
        if (--outstanding == 0 && frozen) {
            waiting.forEach(BlockingIoctl::wake);
        }
    }

    /** A transaction was replaced or lost its thread. Linux wakes nobody then, so a request waits for its timeout. */
    void vanished() {
        outstanding--;
    }

    boolean isDrained() {
        return outstanding == 0;
    }

    /** Whether any transaction is open, counting the calls that the process itself has made. */
    boolean isBusy() {
        return outstanding > 0 || process.threads().stream().anyMatch(thread -> !thread.stack.isEmpty());
    }

    /** The {@code sync_recv} of {@code BINDER_GET_FROZEN_INFO}. */
    int syncStatus() {
        return (gotCall ? 1 : 0) | (isBusy() ? 2 : 0);
    }

    /** Its {@code async_recv}. */
    int asyncStatus() {
        return gotOneWay ? 1 : 0;
    }

    void addWaiter(FreezeRequest request) {
        waiting.push(request);
    }

    void removeWaiter(FreezeRequest request) {
        waiting.remove(request);
    }
}
