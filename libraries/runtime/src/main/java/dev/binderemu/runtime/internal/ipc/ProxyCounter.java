package dev.binderemu.runtime.internal.ipc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts a process's proxies by the uid that first sent each, as Android's system server does to find an app that
 * floods it. It counts nothing until {@link #watch} is called.
 */
public final class ProxyCounter {
    /** The marks that Android's activity manager sets. */
    public static final int HIGH_MARK = 6_000;

    public static final int LOW_MARK = 5_500;

    private final Map<Handle, Sender> senderOf = new HashMap<>();
    private final Map<Integer, Sender> senders = new HashMap<>();
    private volatile @Nullable Limit limit;

    private record Limit(int highMark, int lowMark, IntConsumer onExceeded) {}

    private static final class Sender {
        final int uid;
        final Set<Handle> handles = new HashSet<>();
        /** From when it passes the high mark until it is cleared or back at the low one. */
        boolean flagged;

        Sender(int uid) {
            this.uid = uid;
        }
    }

    /**
     * Starts to count. {@code onExceeded} is given a uid of which more than {@code highMark} proxies are reachable,
     * and is given it again only after they have fallen to {@code lowMark}. It runs on a thread of its own, which acts
     * for the process that the receiving thread acted for.
     */
    public void watch(int highMark, int lowMark, IntConsumer onExceeded) {
        limit = new Limit(highMark, lowMark, onExceeded);
    }

    /** How many proxies came from this uid and have not been released. */
    public synchronized int count(int uid) {
        Sender sender = senders.get(uid);
        return sender == null ? 0 : sender.handles.size();
    }

    void add(Handle handle, int uid) {
        Limit marks = limit;
        if (marks == null) {
            return;
        }
        synchronized (this) {
            Sender sender = senders.computeIfAbsent(uid, Sender::new);
            senderOf.put(handle, sender);
            sender.handles.add(handle);
            if (!sender.flagged && sender.handles.size() > marks.highMark()) {
                sender.flagged = true;
                Thread checker = new Thread(() -> confirm(sender, marks), "binder-proxy-limit");
                checker.setDaemon(true);
                checker.start();
            }
        }
    }

    /** A JVM with a roomy heap collects far less often than Android does, and its garbage is not the sender's fault. */
    private void confirm(Sender sender, Limit marks) {
        boolean exceeded;
        synchronized (this) {
            System.gc();
            exceeded = sender.handles.stream().filter(Handle::isInUse).count() > marks.highMark();
            sender.flagged = exceeded;
        }
        if (exceeded) {
            marks.onExceeded().accept(sender.uid);
        }
    }

    void remove(Handle handle) {
        Limit marks = limit;
        if (marks == null) {
            return;
        }
        synchronized (this) {
            Sender sender = senderOf.remove(handle);
            if (sender != null) {
                sender.handles.remove(handle);
                sender.flagged &= sender.handles.size() > marks.lowMark();
                if (sender.handles.isEmpty()) {
                    senders.remove(sender.uid);
                }
            }
        }
    }
}
