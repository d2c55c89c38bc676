package dev.binderemu.runtime.internal.ipc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What a session has yet to give back to its driver. It waits here until a thread that the driver accepts sends it. */
final class PendingReleases {
    private static final int PROXIES_PER_BATCH = 1000;

    private final DriverSession session;
    private final Queue<Long> buffers = new ConcurrentLinkedQueue<>();
    /** Only the release thread uses these. */
    private final List<HandleTable.Collected> proxies = new ArrayList<>();

    PendingReleases(DriverSession session) {
        this.session = session;
    }

    void addBuffer(long address) {
        buffers.add(address);
    }

    void addProxy(HandleTable.Collected proxy) {
        proxies.add(proxy);
    }

    /** Each call does this first, since the driver may have no room for the release thread either. */
    void freeBuffers() {
        Long address = buffers.poll();
        while (address != null && free(address, false)) {
            address = buffers.poll();
        }
    }

    /** Frees a buffer on this thread. If the driver turns the thread away, it is kept for later and this is false. */
    boolean free(long address, boolean mayWait) {
        try {
            session.thread().freeBuffer(address, mayWait);
            return true;
        } catch (IOException e) {
            if (session.isOpen()) {
                addBuffer(address);
            }
            return false;
        }
    }

    /** The release thread's turn. */
    void run() {
        freeBuffers();
        while (!proxies.isEmpty() && isAccepted()) {
            List<HandleTable.Collected> batch =
                    proxies.subList(Math.max(0, proxies.size() - PROXIES_PER_BATCH), proxies.size());
            List<HandleTable.Collected> taken = List.copyOf(batch);
            batch.clear();
            session.handles().collected(taken);
        }
    }

    /** Releasing a proxy cannot be undone, so a new connection is tried with an empty request first. */
    private boolean isAccepted() {
        try {
            if (!session.isAttached()) {
                session.thread().commands().flushNames();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
