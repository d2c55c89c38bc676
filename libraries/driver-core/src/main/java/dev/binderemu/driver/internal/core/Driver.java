package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.debugfs.DebugfsFiles;
import dev.binderemu.driver.internal.core.debugfs.Stats;
import dev.binderemu.driver.internal.core.debugfs.TransactionLog;
import dev.binderemu.driver.internal.core.fault.FaultInjector;
import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.core.record.CallObserver;
import dev.binderemu.driver.internal.core.record.CallRecordFactory;
import dev.binderemu.protocol.internal.identity.Identity;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Binder context, such as {@code /dev/binder}: the processes that have opened it, and what they share.
 *
 * <p>It is not thread-safe. The host makes every call, here and on an {@link OpenFile}, under one lock.
 */
public final class Driver {
    private static final int BYTES_PER_ITEM = 150;
    private static final int BYTES_PER_CALL = 600;

    final String context;
    final Clock clock;
    final Limits limits;
    final CallObserver observer;
    final CallRecordFactory records;
    final FaultInjector faultInjector;
    final Scheduler scheduler = new Scheduler();
    final Shrinker shrinker = new Shrinker();
    final ContextManager contextManager = new ContextManager();
    final Stats stats = new Stats();
    final TransactionLog log = new TransactionLog();
    final TransactionLog failedLog = new TransactionLog();

    /** One serves every thread, since a read is handed over before the next begins. */
    final ByteBuffer readBuffer = ByteBuffer.allocate(ReadBuffer.MAX_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    /** Objects whose process has died, and to which someone still has a handle. */
    final NewestFirstSet<Node> deadNodes = new NewestFirstSet<>();

    private final NewestFirstSet<BinderProcess> processes = new NewestFirstSet<>();
    private final HeapBudget memory;
    private int lastId;

    public Driver(String context, Clock clock) {
        this(context, clock, Limits.DEFAULT, CallObserver.NONE, FaultInjector.NONE);
    }

    public Driver(String context, Clock clock, Limits limits, CallObserver observer, FaultInjector faultInjector) {
        this.limits = limits;
        this.memory = new HeapBudget(limits.get(Limit.MEMORY_BYTES), shrinker::shrink);
        this.context = context;
        this.clock = clock;
        this.observer = observer;
        this.records = new CallRecordFactory(clock, observer);
        this.faultInjector = faultInjector;
    }

    public OpenFile open(Identity identity, String name, boolean nonblocking) {
        return open(identity, name, nonblocking, 0);
    }

    /** Opens the device from a thread with this nice value, to which the process's idle threads will return. */
    public OpenFile open(Identity identity, String name, boolean nonblocking, int nice) {
        BinderProcess process = new BinderProcess(this, identity, name, nonblocking, nice);
        processes.add(process);
        return new OpenFile(process);
    }

    /** The text of a file under {@code /sys/kernel/debug/binder}, or null. Looking changes nothing. */
    public @Nullable String debugfs(String file) {
        return DebugfsFiles.read(new DebugfsViews(this), file);
    }

    /** Every living process, oldest first. */
    public List<OpenFile> openFiles() {
        List<OpenFile> files = new ArrayList<>();
        processes().forEach(process -> files.add(new OpenFile(process)));
        Collections.reverse(files);
        return files;
    }

    /** The host's own share of the heap is counted here too. */
    public HeapBudget memory() {
        return memory;
    }

    /** About how many bytes the views of all processes would make as JSON. */
    public long viewBytes() {
        long items = stats.active(Stats.Counted.NODE)
                + stats.active(Stats.Counted.REF)
                + stats.active(Stats.Counted.THREAD)
                + stats.active(Stats.Counted.TRANSACTION_COMPLETE)
                + stats.active(Stats.Counted.DEATH)
                + stats.active(Stats.Counted.FREEZE);
        long calls = stats.active(Stats.Counted.TRANSACTION)
                + processes().stream().mapToLong(BinderProcess::bufferCount).sum();
        return items * BYTES_PER_ITEM + calls * BYTES_PER_CALL;
    }

    /** Nodes, references and transactions draw their debug ids from one sequence. */
    int nextId() {
        return ++lastId;
    }

    List<BinderProcess> processes() {
        return processes.toList();
    }

    /** A pid has one entry for each time that it opened the device. */
    List<BinderProcess> processesOf(int pid) {
        return processes().stream().filter(process -> process.pid == pid).toList();
    }

    void forget(BinderProcess process) {
        processes.remove(process);
    }
}
