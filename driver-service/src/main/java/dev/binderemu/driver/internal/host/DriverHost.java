package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.Driver;
import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.depot.DescriptorDepot;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One context's driver, and the lock around it.
 *
 * <p>A request enters on the thread that it arrived on. Responses wait until the core is at rest and are then sent,
 * still under the lock, so they keep their order and a transport that fails in mid-send finds the state whole.
 */
public final class DriverHost implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(DriverHost.class);
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_STEPS_BACK = 4;
    private static final long STEP_BACK_NANOS = 50_000;
    /** A key's public half finds its session. The rest is compared in constant time. */
    private static final int KEY_ID_LENGTH = 16;

    private final String context;
    private final ClientAuthenticator authenticator;
    private final Limits limits;
    private final DescriptorDepot depot;
    private final @Nullable SharedBuffers sharedBuffers;
    private final RealClock clock = new RealClock(this::run);
    private final ReentrantLock lock = new ReentrantLock();
    private final Driver driver;
    private final ConnectionCounter connectionCounter;
    private final Clock time;
    private final DriverMonitor insight;
    private final Map<ClientConnection, ConnectionCounter.Slot> connections = new HashMap<>();
    private final Map<String, ProcessSession> sessions = new LinkedHashMap<>();
    private final PollWatches watches = new PollWatches(this::post);
    private final StackQuestions stackQuestions = new StackQuestions(this);
    private final Queue<Runnable> afterwards = new ArrayDeque<>();

    public DriverHost(
            String context, ClientAuthenticator authenticator, Limits limits, @Nullable SharedBuffers sharedBuffers) {
        this(context, authenticator, limits, sharedBuffers, null);
    }

    public DriverHost(
            String context,
            ClientAuthenticator authenticator,
            Limits limits,
            @Nullable SharedBuffers sharedBuffers,
            @Nullable Clock time) {
        this(context, authenticator, limits, sharedBuffers, time, CallHistory.DEFAULT_CAPACITY);
    }

    /**
     * @param time replaces the machine's, unless it is null
     * @param history how many calls to keep
     */
    public DriverHost(
            String context,
            ClientAuthenticator authenticator,
            Limits limits,
            @Nullable SharedBuffers sharedBuffers,
            @Nullable Clock time,
            int history) {
        this.context = context;
        this.authenticator = authenticator;
        this.limits = limits;
        this.depot = new DescriptorDepot(limits.atMost(Limit.DESCRIPTORS, Integer.MAX_VALUE));
        this.sharedBuffers = sharedBuffers;
        this.time = time == null ? clock : time;
        this.insight =
                new DriverMonitor(context, this.time, this::afterOthers, this::openFiles, stackQuestions, history);
        this.driver = new Driver(context, this.time, limits, insight.observer(), insight.faults());
        this.connectionCounter = new ConnectionCounter(limits, driver.memory());
    }

    public String context() {
        return context;
    }

    /**
     * Admits a connection by the fields of its SETUP frame.
     *
     * @throws RequestRefusedException with the reason, for the client
     */
    public ClientConnection connect(FormFields setup, TransportEnd peer) {
        String key = setup.get(FormFields.KEY);
        if (key != null) {
            return locked(() -> join(key, setup, peer));
        }
        String token = setup.get(FormFields.CREDENTIAL);
        if (token == null && authenticator.guestPids() != null) {
            run(connectionCounter::expectGuest);
        }
        Credential credential = authenticator.admit(token);
        return locked(() -> admit(
                ClientConnection.ofProcess(this, peer, credential),
                connectionCounter.admitProcess(credential.identity())));
    }

    /** Looks at or changes the core, as one entry. */
    public <T extends @Nullable Object> T withDriver(Function<Driver, T> action) {
        return locked(() -> action.apply(driver));
    }

    public DriverMonitor insight() {
        return insight;
    }

    private List<OpenFile> openFiles() {
        return driver.openFiles();
    }

    public List<ProcessStatus> processes() {
        return locked(
                () -> sessions.values().stream().map(ProcessSession::status).toList());
    }

    public Limits limits() {
        return limits;
    }

    /** Ends each process that has taken away memory which it shares with the driver. */
    public void endDamagedProcesses() {
        run(() -> connections.keySet().stream()
                .filter(ClientConnection::isDamaged)
                .toList()
                .forEach(ClientConnection::cutOff));
    }

    public DescriptorDepot depot() {
        return depot;
    }

    public int connectionCount() {
        return locked(connections::size);
    }

    /** Ends every connection, and so every process. */
    @Override
    public void close() {
        run(() -> List.copyOf(connections.keySet()).forEach(ClientConnection::close));
        clock.close();
    }

    private ClientConnection join(String key, FormFields setup, TransportEnd peer) {
        ProcessSession session = sessions.get(idOf(key));
        if (session == null || !new DeviceSecret(session.key).matches(key)) {
            throw new RequestRefusedException(Errno.EBADF, "no open file has this key; its process may have died");
        }
        int tid = setup.requireInt(FormFields.TID);
        if (session.threads.containsKey(tid)) {
            throw new RequestRefusedException(Errno.EBUSY, "thread " + tid + " has a connection already");
        }
        ClientConnection connection =
                ClientConnection.ofThread(this, peer, session, tid, setup.get(FormFields.LINGER) != null);
        if (connection.seesMapping() && session.sharedFile() == null) {
            throw new RequestRefusedException(
                    Errno.EINVAL, "a thread in shared memory needs a process whose mapping is shared");
        }
        session.threads.put(tid, admit(connection, connectionCounter.admitThread(session.identity, peer.transport())));
        session.file.nameThread(tid, nameIn(setup));
        return connection;
    }

    private ClientConnection admit(ClientConnection connection, ConnectionCounter.Slot slot) {
        connections.put(connection, slot);
        return connection;
    }

    void forget(ClientConnection connection) {
        ConnectionCounter.Slot slot = connections.remove(connection);
        if (slot != null) {
            slot.release();
        }
    }

    ProcessSession open(ClientConnection own, Identity identity, FormFields wanted) {
        if (sessions.size() >= limits.get(Limit.PROCESSES)) {
            throw new RequestRefusedException(Errno.EMFILE, limits.reached(Limit.PROCESSES));
        }
        String name = nameIn(wanted);
        int nice = wanted.get(FormFields.NICE) == null ? 0 : wanted.requireInt(FormFields.NICE);
        OpenFile file = driver.open(identity, name, wanted.get(FormFields.NONBLOCK) != null, nice);
        ProcessSession session = new ProcessSession(
                own,
                DeviceSecret.randomToken(),
                identity,
                name,
                file,
                new FileTable(depot, limits.atMost(Limit.DESCRIPTORS, Integer.MAX_VALUE), file.traffic()),
                insight.opened(identity.pid()));
        sessions.put(idOf(session.key), session);
        return session;
    }

    void release(ProcessSession session, RecentDeaths.Sign sign) {
        insight.dying(session.file.pid(), sign);
        sessions.remove(idOf(session.key));
        watches.end(session);
        stackQuestions.end(session);
        session.release();
    }

    StackQuestions stackQuestions() {
        return stackQuestions;
    }

    PollWatches watches() {
        return watches;
    }

    @Nullable
    SharedBuffers sharedBuffers() {
        return sharedBuffers;
    }

    private static String idOf(String key) {
        return key.substring(0, Math.min(key.length(), KEY_ID_LENGTH));
    }

    private static String nameIn(FormFields fields) {
        String name = Objects.requireNonNullElse(fields.get(FormFields.NAME), "");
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
            while (lock.getHoldCount() == 1 && (!afterwards.isEmpty() || watches.answerReady())) {
                runAlone(afterwards.remove());
            }
        } finally {
            lock.unlock();
        }
    }

    /** The responses behind it are other clients'. */
    private static void runAlone(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            log.error("The driver could not answer a request", e);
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
