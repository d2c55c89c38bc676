package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.Driver;
import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.depot.Depot;
import dev.binderemu.driver.internal.insight.Insight;
import dev.binderemu.driver.internal.insight.failure.Deaths;
import dev.binderemu.driver.internal.insight.history.History;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.Fields;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One context's driver, and the lock around it.
 *
 * <p>A request enters on the thread that it arrived on. Responses wait until the core is at rest and are then sent,
 * still under the lock, so they keep their order and a transport that fails in mid-send finds the state whole.
 */
public final class DriverHost implements AutoCloseable {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_STEPS_BACK = 4;
    private static final long STEP_BACK_NANOS = 50_000;
    /** A key's public half finds its session. The rest is compared in constant time. */
    private static final int KEY_ID_LENGTH = 16;

    private final String context;
    private final Admission admission;
    private final HostLimits limits;
    private final Depot depot;
    private final @Nullable SharedBuffers sharedBuffers;
    private final RealClock clock = new RealClock(this::run);
    private final ReentrantLock lock = new ReentrantLock();
    private final Driver driver;
    private final Clock time;
    private final Insight insight;
    private final Set<Connection> connections = new HashSet<>();
    private final Map<String, Session> sessions = new LinkedHashMap<>();
    private final Queue<Runnable> afterwards = new ArrayDeque<>();

    public DriverHost(String context, Admission admission, HostLimits limits, @Nullable SharedBuffers sharedBuffers) {
        this(context, admission, limits, sharedBuffers, null);
    }

    public DriverHost(
            String context,
            Admission admission,
            HostLimits limits,
            @Nullable SharedBuffers sharedBuffers,
            @Nullable Clock time) {
        this(context, admission, limits, sharedBuffers, time, History.DEFAULT_CAPACITY);
    }

    /**
     * @param time replaces the machine's, unless it is null
     * @param history how many calls to keep
     */
    public DriverHost(
            String context,
            Admission admission,
            HostLimits limits,
            @Nullable SharedBuffers sharedBuffers,
            @Nullable Clock time,
            int history) {
        this.context = context;
        this.admission = admission;
        this.limits = limits;
        this.depot = new Depot(limits.descriptors());
        this.sharedBuffers = sharedBuffers;
        this.time = time == null ? clock : time;
        this.insight = new Insight(context, this.time, this::afterOthers, this::openFiles, history);
        this.driver = new Driver(context, this.time, insight.observer(), insight.faults());
    }

    public String context() {
        return context;
    }

    /**
     * Admits a connection by the fields of its SETUP frame.
     *
     * @throws Refusal with the reason, for the client
     */
    public Connection connect(Fields setup, Peer peer) {
        String key = setup.get(Fields.KEY);
        if (key != null) {
            return locked(() -> join(key, setup, peer));
        }
        Credential credential = admission.admit(setup.get(Fields.CREDENTIAL));
        return locked(() -> admit(Connection.ofProcess(this, peer, credential)));
    }

    /** Looks at or changes the core, as one entry. */
    public <T extends @Nullable Object> T withDriver(Function<Driver, T> action) {
        return locked(() -> action.apply(driver));
    }

    public Insight insight() {
        return insight;
    }

    private List<OpenFile> openFiles() {
        return driver.openFiles();
    }

    public List<ProcessStatus> processes() {
        return locked(() -> sessions.values().stream().map(Session::status).toList());
    }

    public Depot depot() {
        return depot;
    }

    public int connectionCount() {
        return locked(connections::size);
    }

    /** Ends every connection, and so every process. */
    @Override
    public void close() {
        run(() -> List.copyOf(connections).forEach(Connection::close));
        clock.close();
    }

    private Connection join(String key, Fields setup, Peer peer) {
        Session session = sessions.get(idOf(key));
        if (session == null || !new DeviceSecret(session.key).matches(key)) {
            throw new Refusal(Errno.EBADF, "no open file has this key; its process may have died");
        }
        int tid = setup.requireInt(Fields.TID);
        if (session.threads.containsKey(tid)) {
            throw new Refusal(Errno.EBUSY, "thread " + tid + " has a connection already");
        }
        Connection connection = Connection.ofThread(this, peer, session, tid);
        if (connection.seesMapping() && session.sharedFile() == null) {
            throw new Refusal(Errno.EINVAL, "a thread in shared memory needs a process whose mapping is shared");
        }
        session.threads.put(tid, admit(connection));
        session.file.nameThread(tid, nameIn(setup));
        return connection;
    }

    private Connection admit(Connection connection) {
        if (connections.size() >= limits.connections()) {
            throw new Refusal(Errno.EMFILE, "the driver has its limit of " + limits.connections() + " connections");
        }
        connections.add(connection);
        return connection;
    }

    void forget(Connection connection) {
        connections.remove(connection);
    }

    Session open(Connection own, Identity identity, Fields wanted) {
        if (sessions.size() >= limits.processes()) {
            throw new Refusal(Errno.EMFILE, "the driver has its limit of " + limits.processes() + " processes");
        }
        String name = nameIn(wanted);
        int nice = wanted.get(Fields.NICE) == null ? 0 : wanted.requireInt(Fields.NICE);
        Session session = new Session(
                own,
                DeviceSecret.randomToken(),
                identity,
                name,
                driver.open(identity, name, wanted.get(Fields.NONBLOCK) != null, nice),
                new FileTable(depot, limits.descriptors()),
                insight.opened(identity.pid()));
        sessions.put(idOf(session.key), session);
        return session;
    }

    void release(Session session, Deaths.Sign sign) {
        insight.dying(session.file.pid(), sign);
        sessions.remove(idOf(session.key));
        session.release();
    }

    @Nullable
    SharedBuffers sharedBuffers() {
        return sharedBuffers;
    }

    private static String idOf(String key) {
        return key.substring(0, Math.min(key.length(), KEY_ID_LENGTH));
    }

    private static String nameIn(Fields fields) {
        String name = Objects.requireNonNullElse(fields.get(Fields.NAME), "");
        return name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    }

    /** Runs the action later, as an entry of its own. */
    void after(long millis, Runnable action) {
        time.schedule(millis, action);
    }

    void post(Responder responder) {
        whenAtRest(responder::send);
    }

    /** Runs the action at the end of this entry, after those that were asked for before it. */
    void whenAtRest(Runnable action) {
        afterwards.add(action);
    }

    void enter() {
        lock.lock();
    }

    void leave() {
        try {
            while (!afterwards.isEmpty() && lock.getHoldCount() == 1) {
                afterwards.remove().run();
            }
        } finally {
            lock.unlock();
        }
    }

    void run(Runnable action) {
        enter();
        try {
            action.run();
        } finally {
            leave();
        }
    }

    /** The lock is not fair, so a watcher that takes it turn after turn would keep calls out if it did not step back. */
    private <T extends @Nullable Object> T afterOthers(Supplier<T> action) {
        for (int turn = 0; turn < MAX_STEPS_BACK && lock.hasQueuedThreads(); turn++) {
            LockSupport.parkNanos(STEP_BACK_NANOS);
        }
        return locked(action);
    }

    private <T extends @Nullable Object> T locked(Supplier<T> action) {
        enter();
        try {
            return action.get();
        } finally {
            leave();
        }
    }
}
