package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.port.Mapping;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One open of the device: its threads, the objects that it serves, the handles that it holds, and its mapping. */
final class BinderProcess {
    final Driver driver;
    final Identity identity;
    final int pid;
    final ProcessLabel label;
    final int defaultNice;
    final ProcessQuota quota;
    final TaskTable tasks;
    final Stats stats = new Stats();
    final ThreadPool pool = new ThreadPool();
    final Freezer freezer = new Freezer(this);
    final RefTable handles = new RefTable(this);

    /** Work for whichever thread is free first. */
    final WorkQueue<Work> todo = new WorkQueue<>();

    /** Notices that have been read and not yet acknowledged. */
    final WorkQueue<DeathNotice> deliveredDeaths = new WorkQueue<>();

    final WorkQueue<FreezeNotice> deliveredFreezes = new WorkQueue<>();

    private final NavigableMap<Integer, BinderThread> threads = new TreeMap<>();
    private final NavigableMap<Long, Node> nodes = new TreeMap<>(Long::compareUnsigned);
    boolean nonblocking;

    /** Set by {@code munmap}. The buffers that were in the mapping can still be freed. */
    boolean unmapped;

    private @Nullable BufferSpace space;
    private boolean hearsOfSpam;
    private boolean dead;

    /** The open file, and each {@link FreezeRequest} that waits on the process. */
    private int holders = 1;

    BinderProcess(Driver driver, Identity identity, String name, boolean nonblocking, int nice) {
        this.driver = driver;
        this.identity = identity;
        this.pid = identity.pid();
        this.label = new ProcessLabel(pid, name);
        this.nonblocking = nonblocking;
        this.quota = new ProcessQuota(driver, label);
        this.tasks = new TaskTable(this, nice);
        this.defaultNice = tasks.nice(pid);
        driver.stats.created(Stats.Counted.PROC);
    }

    Errno map(long address, long size, IntFunction<Mapping> memory) {
        if (space != null) {
            return Errno.EBUSY;
        }
        space = new BufferSpace(this, address, size, memory);
        return Errno.OK;
    }

    /** Null until the process has mapped its buffer. */
    @Nullable
    BufferSpace space() {
        return space;
    }

    int bufferCount() {
        return space == null ? 0 : space.bufferCount();
    }

    /** The driver learns of a thread from its first ioctl or poll. */
    BinderThread thread(int tid) throws SendFailure {
        BinderThread thread = threads.get(tid);
        if (thread == null) {
            thread = new BinderThread(this, tid, tasks.admit(tid));
            threads.put(tid, thread);
        }
        return thread;
    }

    @Nullable
    BinderThread findThread(int tid) {
        return threads.get(tid);
    }

    /** A copy, by rising id. */
    List<BinderThread> threads() {
        return List.copyOf(threads.values());
    }

    void forget(BinderThread thread) {
        threads.remove(thread.tid);
    }

    /** The driver learns of an object when it is first sent. Its cookie and flags are those of that time. */
    Node node(long pointer, long cookie, int flags) {
        return nodes.computeIfAbsent(pointer, unknown -> new Node(this, pointer, cookie, flags));
    }

    /** Refuses an object that would be new, and one too many. */
    void checkRoomForNode(long pointer) throws SendFailure {
        if (!nodes.containsKey(pointer)) {
            quota.checkCount(Limit.NODES, nodes.size());
            quota.checkObjects(ProcessQuota.NODE);
        }
    }

    @Nullable
    Node findNode(long pointer) {
        return nodes.get(pointer);
    }

    @Nullable
    Node nodeAfter(long pointer) {
        Map.Entry<Long, Node> next = nodes.higherEntry(pointer);
        return next == null ? null : next.getValue();
    }

    /** A copy, by rising pointer. */
    List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    void forget(Node node) {
        nodes.remove(node.pointer);
    }

    /** Queues work for any thread, and wakes an idle one. Another thread may still get to it first. */
    void post(Work work) {
        todo.add(work);
        pool.wakeOne();
    }

    /** Gives a call to an idle thread alone, or queues it if there is none. */
    void assign(Transaction call) {
        BinderThread idle = pool.takeIdle();
        if (idle != null) {
            idle.post(call);
        } else {
            todo.add(call);
        }
    }

    boolean hearsOfSpam() {
        return hearsOfSpam;
    }

    void hearOfSpam(boolean enabled) {
        hearsOfSpam = enabled;
    }

    boolean isDead() {
        return dead;
    }

    /** The order is what others see: calls in progress fail, then death notices go out, then queued calls fail. */
    void die() {
        dead = true;
        driver.forget(this);
        driver.contextManager.resign(this);
        freezer.reset(false);
        threads().forEach(BinderThread::exit);
        nodes().forEach(Node::die);
        nodes.clear();
        handles.releaseAll();
        tasks.forgetAll();
        todo.cancelAll();
        deliveredDeaths.cancelAll();
        deliveredFreezes.cancelAll();
        if (space != null) {
            space.buffers().forEach(space::free);
            driver.shrinker.forget(space);
            space = null;
        }
        letGo();
    }

    void hold() {
        holders++;
    }

    void letGo() {
        if (--holders == 0) {
            driver.stats.deleted(Stats.Counted.PROC);
        }
    }
}
