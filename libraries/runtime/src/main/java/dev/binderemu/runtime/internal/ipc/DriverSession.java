package dev.binderemu.runtime.internal.ipc;

import android.os.IBinder;
import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.internal.stack.StackReporter;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A process's time with one driver, from open to the end of either. Its handles and nodes mean nothing in another. */
public final class DriverSession {
    static final int MAPPING_BYTES = (1 << 20) - 2 * 4096;

    private final DriverFile file;
    private final ProcessThreads threads;
    private final SessionOwner owner;
    private final boolean vendor;
    private final Map<Thread, IPCThreadState> attached = new ConcurrentHashMap<>();
    private final AttachQueue attachQueue = new AttachQueue(attached::size, this::detachEndedThreads);
    private final NodeTable nodes = new NodeTable();
    private final NameReporter names = new NameReporter();
    private final NoteSender notes = new NoteSender(this);
    private final HandleTable handles = new HandleTable(this);

    /** For the context manager itself, that is its own object. */
    final Supplier<IBinder> handleZero =
            () -> Objects.requireNonNullElseGet(nodes.contextObject(), handles::contextObject);

    private final PendingReleases pendingReleases = new PendingReleases(this);
    private final ReleaseThread releaseThread;
    private final BinderThreadPool pool;
    private volatile boolean released;
    private volatile @Nullable IOException abandonedFor;

    private DriverSession(DriverFile file, ProcessThreads threads, SessionOwner owner) {
        this.file = file;
        this.threads = threads;
        this.owner = owner;
        this.vendor = file.context().equals("vndbinder");
        this.pool = new BinderThreadPool(this, threads.maxSpawned());
        this.releaseThread = ReleaseThread.hire(file.address());
    }

    /** Takes over a driver that has just been opened. */
    public static DriverSession start(DriverFile file, ProcessThreads threads, SessionOwner owner) throws IOException {
        ControlIoctls.setUp(file, threads.maxSpawned());
        file.mmap(MAPPING_BYTES);
        DriverSession session = new DriverSession(file, threads, owner);
        session.releaseThread.add(session);
        file.ended().thenAccept(session::ended);
        new StackReporter(file, session::threadsByTid).start();
        return session;
    }

    private Map<Integer, Thread> threadsByTid() {
        Map<Integer, Thread> byTid = new HashMap<>();
        attached.forEach((thread, state) -> byTid.put(state.tid(), thread));
        return byTid;
    }

    public String context() {
        return file.context();
    }

    public boolean isOpen() {
        return !released && file.isOpen();
    }

    public boolean usesSharedMemory() {
        return file.transport() == Transport.SHARED_MEMORY;
    }

    public BinderThreadPool pool() {
        return pool;
    }

    public ControlIoctls controls() {
        return new ControlIoctls(this);
    }

    /** Handle 0: whoever is the context manager at the time of each call. */
    public IBinder contextObject() {
        return handles.contextObject();
    }

    int pid() {
        return file.credential().identity().pid();
    }

    boolean isVendor() {
        return vendor;
    }

    ProcessThreads threads() {
        return threads;
    }

    SessionOwner owner() {
        return owner;
    }

    NodeTable nodes() {
        return nodes;
    }

    NameReporter names() {
        return names;
    }

    public NoteSender notes() {
        return notes;
    }

    @Nullable
    IPCThreadState threadIfAttached() {
        return attached.get(Thread.currentThread());
    }

    HandleTable handles() {
        return handles;
    }

    PendingReleases pendingReleases() {
        return pendingReleases;
    }

    ReleaseThread releaseThread() {
        return releaseThread;
    }

    DepotClient depot() {
        return file.depot();
    }

    /** The current thread's state, with a connection of its own from its first use. */
    IPCThreadState thread() throws IOException {
        IPCThreadState state = attached.get(Thread.currentThread());
        return state == null ? attach(Thread.currentThread()) : state;
    }

    private IPCThreadState attach(Thread thread) throws IOException {
        // The threads of a burst may be waiting for a call that only the pool can serve.
        if (threads.isPooled(thread)) {
            return connect(thread);
        }
        boolean hasTurn = attachQueue.enter();
        try {
            return connect(thread);
        } finally {
            attachQueue.leave(hasTurn);
        }
    }

    private IPCThreadState connect(Thread thread) throws IOException {
        if (!isOpen()) {
            throw new EOFException(whyEnded());
        }
        detachEndedThreads();
        IPCThreadState state = new IPCThreadState(this, file.attach(threads.tid(pid()), thread.getName()));
        attached.put(thread, state);
        return state;
    }

    /** Whether the current thread has a connection. One that the driver turns away loses it, with what it sent. */
    boolean isAttached() {
        return attached.containsKey(Thread.currentThread());
    }

    void detach(Thread thread) {
        IPCThreadState state = attached.remove(thread);
        if (state != null) {
            state.close();
        }
    }

    void detachEndedThreads() {
        for (Thread thread : attached.keySet()) {
            IPCThreadState ended = thread.isAlive() ? null : attached.remove(thread);
            if (ended != null) {
                ended.commands().free();
            }
        }
    }

    /** Sends the commands that the current thread has queued. */
    public void flushCommands() {
        IPCThreadState state = attached.get(Thread.currentThread());
        if (state != null) {
            state.flushCommands();
        }
    }

    /** Gives up after a thread's connection broke, since nobody knows which of its commands the driver saw. */
    void abandon(IOException cause) {
        if (isOpen()) {
            abandonedFor = cause;
        }
        file.close();
    }

    public void announce(ProcessEnding ending) {
        file.announce(ending);
    }

    /** The process's death, so none of its code hears of it. */
    public void release() {
        released = true;
        file.release();
    }

    boolean isReleased() {
        return released;
    }

    /** A thread that was frozen with work in hand must not do it after its process's death. */
    void requireNotReleased() throws EOFException {
        if (released) {
            throw new EOFException(whyEnded());
        }
    }

    String whyEnded() {
        return released ? "this process was closed" : "the " + context() + " driver has gone away";
    }

    private void ended(IOException reason) {
        releaseThread.dismiss(this);
        attached.clear();
        nodes.clear();
        if (!released) {
            Thread mourner = new Thread(null, () -> reportLoss(reason), "Binder:" + pid() + "_lost", 0, false);
            mourner.setDaemon(true);
            mourner.start();
        }
    }

    private void reportLoss(IOException reason) {
        threads.awaitThaw();
        IOException cause = Objects.requireNonNullElse(abandonedFor, reason);
        Log.w("ProcessState", "Lost the " + context() + " driver: " + cause.getMessage());
        owner.enterProcess();
        handles.killAll();
        owner.driverLost();
    }
}
