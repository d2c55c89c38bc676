package dev.binderemu.driverclient.internal.descriptor;

import static dev.binderemu.driverclient.internal.descriptor.DepotMessage.NO_FD;

import dev.binderemu.driverclient.internal.descriptor.DepotMessage.Kind;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A process's way to leave descriptors with the driver and to collect them. While one is on its way the driver holds
 * it, as a kernel would, so the sender may close its own or exit. Connects at first use. Thread-safe.
 */
public final class DepotClient implements AutoCloseable {
    private static final int EPIPE = 32;

    private final @Nullable Path socket;
    private final boolean reachable;
    /** Guards the number alone, so that {@link #close()} need not wait for an exchange with a silent driver. */
    private final Object numberLock = new Object();

    private @Nullable Connection connection;
    private boolean closed;

    private record Connection(Posix posix, int fd) {}

    /** @param socket as the driver named it, or null if it has none */
    public DepotClient(@Nullable String socket) {
        this.socket = socket == null ? null : Path.of(socket);
        this.reachable = this.socket != null && Files.isWritable(this.socket);
    }

    /**
     * Gives the driver a copy of a descriptor, until a transaction takes it or it is withdrawn.
     *
     * @throws RefusedException with the reason why descriptors cannot cross; any other exception is a lost driver
     */
    public DescriptorTicket deposit(int fd) throws IOException {
        return exchange(new DepotMessage(Kind.DEPOSIT, DescriptorTicket.NONE, fd))
                .ticket();
    }

    /** Returns a number that is the caller's to close. */
    public int collect(DescriptorTicket ticket) throws IOException {
        int fd = exchange(new DepotMessage(Kind.COLLECT, ticket, NO_FD)).fd();
        if (fd == NO_FD) {
            throw new RefusedException("this process has too many open files");
        }
        return fd;
    }

    public synchronized void withdraw(DescriptorTicket ticket) {
        try {
            Connection open = connect();
            new DepotMessage(Kind.WITHDRAW, ticket, NO_FD).send(open.posix(), open.fd());
        } catch (IOException e) {
            // The end of the connection withdraws all of its deposits.
            disconnect();
        }
    }

    private synchronized DepotMessage exchange(DepotMessage request) throws IOException {
        Connection open = connect();
        DepotMessage answer;
        try {
            answer = ask(open, request);
        } catch (IOException e) {
            disconnect();
            throw e;
        }
        return switch (answer.kind()) {
            case DONE -> answer;
            case FULL ->
                throw new RefusedException(
                        "the driver holds its limit of descriptors for this process (binder.driver.limits.descriptors, or its ulimit -n)");
            case CROWDED -> {
                disconnect();
                throw new RefusedException(
                        "the driver has its limit of processes that pass descriptors (binder.driver.limits.processes, or its ulimit -n)");
            }
            case UNSUPPORTED -> {
                disconnect();
                throw new RefusedException("the driver cannot make native calls; its log says why");
            }
            default -> throw new RefusedException("the driver no longer holds it");
        };
    }

    /** A driver that turns a client away says why and hangs up, possibly before the request is sent. */
    private static DepotMessage ask(Connection open, DepotMessage request) throws IOException {
        try {
            request.send(open.posix(), open.fd());
        } catch (SystemCallException e) {
            if (e.errno() != EPIPE) {
                throw e;
            }
        }
        return DepotMessage.receive(open.posix(), open.fd());
    }

    private Connection connect() throws IOException {
        if (socket == null) {
            throw new RefusedException("the driver could not open a socket for descriptors; its log says why");
        }
        if (!reachable) {
            throw new RefusedException("descriptors cross only between processes of the driver's host and user, and"
                    + " this one cannot reach the driver's socket " + socket);
        }
        synchronized (numberLock) {
            if (closed) {
                throw new IOException("the device is closed");
            }
            if (connection == null) {
                Posix posix = Posix.load();
                connection = new Connection(posix, posix.connect(socket));
            }
            return connection;
        }
    }

    private synchronized void disconnect() {
        synchronized (numberLock) {
            if (connection != null) {
                connection.posix().close(connection.fd());
                connection = null;
            }
        }
    }

    @Override
    public void close() {
        synchronized (numberLock) {
            closed = true;
            if (connection != null) {
                connection.posix().shutdown(connection.fd());
            }
        }
        disconnect();
    }
}
