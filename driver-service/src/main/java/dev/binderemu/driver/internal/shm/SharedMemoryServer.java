package dev.binderemu.driver.internal.shm;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.host.UnixSocketAcceptor;
import dev.binderemu.driverclient.internal.transport.Mailbox;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.driverclient.internal.transport.SpinStrategy;
import dev.binderemu.support.internal.net.TransientQuota;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One thread that serves every mailbox.
 *
 * <p>It watches only the mailboxes that it has just answered, so a pass costs the same with ten threads or ten
 * thousand. All others ring their doorbells. When nothing has come for a moment, it stops watching and blocks.
 */
public final class SharedMemoryServer implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(SharedMemoryServer.class);
    private static final int BACKLOG = 4096;
    private static final int USUAL_FRAME_BYTES = 16 << 10;
    private static final long WATCH_NANOS = 1_000_000;
    private static final long LOBBY_MILLIS = 250;
    /** A busy poller looks at the doorbells this often, since each look is a system call. */
    private static final long DOORBELL_NANOS = 25_000;

    private final DriverHost host;
    private final SharedFolder folder;
    private final Selector selector;
    private final ServerSocketChannel listener;
    private final Thread poller = new Thread(null, this::run, "binder-driver-shm", 0, false);
    private final Queue<MailboxConnection> watched = new ArrayDeque<>();
    private final Queue<MailboxConnection> toClose = new ConcurrentLinkedQueue<>();
    private final Consumer<SelectionKey> onReady = this::onReady;
    private final ByteBuffer scratch = ByteBuffer.allocateDirect(64);
    private final ByteBuffer frame = littleEndian(USUAL_FRAME_BYTES);
    private final TransientQuota<MailboxConnection> pendingSetups;
    private final SpinStrategy afterCall = new SpinStrategy();

    /** A reply may well come soon while the next call does not, so each wait learns from its own kind. */
    private final SpinStrategy afterReply = new SpinStrategy();

    private final CompletableFuture<@Nullable Void> stopped = new CompletableFuture<>();
    private volatile boolean running = true;
    private SpinStrategy spinStrategy = afterCall;
    private long now;
    private long doorbellsChecked;

    private SharedMemoryServer(DriverHost host, SharedFolder folder, ServerSocketChannel listener) throws IOException {
        this.host = host;
        this.folder = folder;
        this.listener = listener;
        this.selector = Selector.open();
        this.pendingSetups = TransientQuota.ofConnections(
                host.limits().get(Limit.NEW_CONNECTIONS),
                host.limits().reached(Limit.NEW_CONNECTIONS),
                MailboxConnection::refuse);
        folder.damageCheck.wakeWith(selector::wakeup);
        listener.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
    }

    public static SharedMemoryServer start(DriverHost host, SharedFolder folder) throws IOException {
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            listener.bind(UnixDomainSocketAddress.of(folder.socket()), BACKLOG);
            SharedMemoryServer server = new SharedMemoryServer(host, folder, listener);
            server.poller.setDaemon(true);
            server.poller.start();
            return server;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    private void run() {
        try {
            while (running) {
                stepOrCheckDamage();
            }
        } catch (IOException e) {
            log.error("Shared memory has stopped working", e);
        } finally {
            mailboxes().forEach(MailboxConnection::close);
            QuietCloser.close(listener);
            QuietCloser.close(selector);
            stopped.complete(null);
        }
    }

    /** A bus error can be thrown anywhere, and may have cost a mailbox its turn. So all of them are watched again. */
    private void stepOrCheckDamage() throws IOException {
        try {
            step();
        } catch (RuntimeException | VirtualMachineError e) {
            log.warn("Looking for a damaged mailbox after {}", e.toString());
            folder.damageCheck.request();
            watched.clear();
            for (MailboxConnection connection : mailboxes()) {
                connection.watched = false;
                tryWatch(connection);
            }
        }
        if (folder.damageCheck.takeRequest()) {
            folder.damageCheck.catchUp();
            host.endDamagedProcesses();
            mailboxes().stream().filter(each -> !each.isIntact()).forEach(MailboxConnection::close);
        }
    }

    private List<MailboxConnection> mailboxes() {
        return selector.keys().stream()
                .map(SelectionKey::attachment)
                .filter(MailboxConnection.class::isInstance)
                .map(MailboxConnection.class::cast)
                .toList();
    }

    private void step() throws IOException {
        now = System.nanoTime();
        SpinStrategy waiting = spinStrategy;
        if (serveWatched(WATCH_NANOS)) {
            waiting.hit();
        } else if (watched.isEmpty() || !spinStrategy.spin()) {
            block();
        }
        if (now - doorbellsChecked > DOORBELL_NANOS) {
            doorbellsChecked = now;
            selector.selectNow(onReady);
            closePending();
        }
    }

    private void block() throws IOException {
        spinStrategy.missed();
        serveWatched(-1);
        closePending();
        folder.damageCheck.catchUp();
        if (watched.isEmpty() && running) {
            selector.select(onReady, pendingSetups.isEmpty() ? 0 : LOBBY_MILLIS);
            now = System.nanoTime();
            doorbellsChecked = now;
        }
    }

    /** One pass. A mailbox that has been quiet for longer than {@code patience} is told to ring next time. */
    private boolean serveWatched(long patience) {
        boolean served = false;
        for (int left = watched.size(); left > 0; left--) {
            MailboxConnection connection = watched.remove();
            boolean expired = patience < 0 || now - connection.watchedSince > patience;
            if (expired) {
                connection.askForWakeups();
            }
            if (connection.hasRequest()) {
                connection.watched = false;
                serve(connection);
                served = true;
            } else if (expired) {
                connection.watched = false;
            } else {
                watched.add(connection);
            }
        }
        return served;
    }

    private void serve(MailboxConnection connection) {
        try {
            connection.serve();
            spinStrategy = connection.hasReplied() ? afterReply : afterCall;
            spinStrategy.begin();
        } catch (RuntimeException | OutOfMemoryError e) {
            log.error("Closing a connection whose request the driver could not serve", e);
            connection.close();
        }
    }

    private void onReady(SelectionKey key) {
        if (key.attachment() instanceof MailboxConnection connection) {
            connection.drainWakeups(scratch);
            if (connection.hasRequest()) {
                now = System.nanoTime();
                serve(connection);
            }
        } else {
            accept(key);
        }
    }

    /** A client that cannot be given a mailbox sees its socket close, and uses TCP. */
    private void accept(SelectionKey key) {
        SocketChannel wakeupSocket = UnixSocketAcceptor.accept(key);
        MappedFile file = null;
        try {

            if (wakeupSocket != null) {
                file = folder.map("mailbox-", Mailbox.FILE_BYTES);
                MailboxConnection connection = new MailboxConnection(this, host, wakeupSocket, file);
                wakeupSocket.configureBlocking(false);
                wakeupSocket.write(StandardCharsets.UTF_8.encode(file.path().getFileName() + "\n"));
                wakeupSocket.register(selector, SelectionKey.OP_READ, connection);
                pendingSetups.hold(connection, 1);
            }
        } catch (IOException e) {
            QuietCloser.close(wakeupSocket);
            if (file == null) {
                log.warn("A thread gets no mailbox: {}", e.toString());
            } else {
                // Its process ended while it was connecting.
                file.free();
            }
        }
    }

    /** Starts to watch a mailbox, unless this is another thread than the poller's. */
    boolean tryWatch(MailboxConnection connection) {
        if (Thread.currentThread() != poller) {
            return false;
        }
        connection.watchedSince = now;
        if (!connection.watched) {
            connection.watched = true;
            watched.add(connection);
        }
        return true;
    }

    /** The driver's own memory for the frame that is being served. */
    ByteBuffer roomFor(int length) {
        return length <= frame.capacity() ? frame : littleEndian(length);
    }

    private static ByteBuffer littleEndian(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    void setupEnded(MailboxConnection connection) {
        pendingSetups.release(connection);
    }

    private void refuse(MailboxConnection connection, Limit limit) {
        connection.refuse(host.limits().reached(limit));
    }

    DamageCheck damageCheck() {
        return folder.damageCheck;
    }

    void closeLater(MailboxConnection connection) {
        toClose.add(connection);
        selector.wakeup();
    }

    private void closePending() {
        if (!pendingSetups.isEmpty()) {
            long patience = TimeUnit.SECONDS.toNanos(host.limits().atMost(Limit.SETUP_SECONDS, Integer.MAX_VALUE));
            pendingSetups.expire(System.nanoTime() - patience, late -> refuse(late, Limit.SETUP_SECONDS));
        }
        for (MailboxConnection connection; (connection = toClose.poll()) != null; ) {
            connection.close();
        }
    }

    @Override
    public void close() {
        running = false;
        selector.wakeup();
        stopped.join();
    }
}
