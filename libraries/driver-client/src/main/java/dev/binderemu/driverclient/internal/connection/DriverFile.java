package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.FrameLink;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.driverclient.internal.transport.SharedFiles;
import dev.binderemu.driverclient.internal.transport.SharedMemoryLink;
import dev.binderemu.driverclient.internal.transport.TcpLink;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One open {@code /dev/binder}, shared by the threads of a process. To the driver, its end is the process's death. */
public final class DriverFile implements AutoCloseable {
    /** Where the receive buffer lies in the address space that the driver sees. */
    public static final long MAPPING_ADDRESS = 0x7000_0000_0000L;

    private static final long TRANSIT_POLL_NANOS = 50_000;

    private final InetSocketAddress address;
    private final OpenOptions options;
    private final ProcessConnection connection;
    private final FormFields opened;
    private final Credential credential;
    private final DepotClient depot;
    private final Set<FrameLink> links = ConcurrentHashMap.newKeySet();
    /** The links that threads are still setting up, for which a silent driver could keep them waiting for ever. */
    private final Map<Thread, Closeable> attempts = new ConcurrentHashMap<>();

    private volatile @Nullable Shared shared;

    /** What a process on the driver's host has besides TCP. */
    private record Shared(Path socket, ByteBuffer mapping) {}

    private DriverFile(
            InetSocketAddress address, OpenOptions options, ProcessConnection connection, FormFields opened) {
        this.address = address;
        this.options = options;
        this.connection = connection;
        this.opened = opened;
        this.credential = Credential.parse(opened.require(FormFields.CREDENTIAL));
        this.depot = new DepotClient(opened.get(FormFields.DEPOT));
        connection.ended().thenRun(this::endEveryWait);
    }

    private void endEveryWait() {
        attempts.values().forEach(QuietCloser::close);
        links.forEach(FrameLink::close);
        depot.close();
    }

    /**
     * Opens the device.
     *
     * @throws RefusedException if the driver turns the client away
     */
    public static DriverFile open(Endpoint driver, OpenOptions wanted) throws IOException {
        OpenOptions options = wanted.tls() == null ? wanted.withTls(driver.tls()) : wanted;
        InetSocketAddress address = driver.resolve();
        FrameSocket socket = FrameSocket.connect(address, options.tls());
        Duration timeout = options.silenceTimeout();
        if (timeout == null && !isThisHost(address.getAddress())) {
            timeout = OpenOptions.REMOTE_SILENCE;
        }
        ProcessConnection connection = new ProcessConnection(socket, timeout);
        try {
            Credential credential = options.credential();
            connection.start(
                    new FormFields().with(FormFields.CREDENTIAL, credential == null ? null : credential.token()));
            MessageWriter request = ProcessConnection.newRequest().request(Op.OPEN, 0, 0);
            request.text(new FormFields()
                    .with(FormFields.NAME, options.processName())
                    .encode());
            MessageReader response = DriverErrnoException.check("open", connection.call(request));
            return new DriverFile(address, options, connection, FormFields.parse(response.text()));
        } catch (IOException e) {
            connection.end(e);
            throw e;
        }
    }

    private static boolean isThisHost(InetAddress address) {
        try {
            return address.isLoopbackAddress()
                    || address.isAnyLocalAddress()
                    || NetworkInterface.getByInetAddress(address) != null;
        } catch (SocketException e) {
            return false;
        }
    }

    /** The credential that was shown, or the one that a guest was given, which is good in every context. */
    public Credential credential() {
        return credential;
    }

    public String context() {
        return opened.require(FormFields.CONTEXT);
    }

    public InetSocketAddress address() {
        return address;
    }

    public DepotClient depot() {
        return depot;
    }

    /** Settled by {@link #mmap}. */
    public Transport transport() {
        return shared == null ? Transport.TCP : Transport.SHARED_MEMORY;
    }

    /** Maps the receive buffer, in memory that the driver shares if this process can reach that. */
    public void mmap(int size) throws IOException {
        Path socket = sharedMemorySocket();
        MessageWriter request = ProcessConnection.newRequest().request(Op.MMAP, 0, 0);
        request.add(Section.ARGUMENT, 0, 24)
                .putLong(MAPPING_ADDRESS)
                .putLong(size)
                .putLong(socket != null ? Op.MMAP_SHARED : 0);
        String file =
                DriverErrnoException.check("mmap", connection.call(request)).text();
        if (socket != null && file != null) {
            try {
                shared = new Shared(socket, SharedFiles.claim(Path.of(file), MapMode.READ_ONLY));
            } catch (IOException e) {
                // Over TCP the received bytes travel with each response, so nothing needs this file.
            }
        }
    }

    /**
     * Makes an ioctl that points at no other memory, as thread {@code tid}, on the process's own connection. The
     * whole of {@code argument} is sent, and updated in place.
     */
    public void ioctl(int tid, Ioctl ioctl, ByteBuffer argument) throws IOException {
        MessageWriter request = ProcessConnection.newRequest().request(Op.IOCTL, tid, ioctl.code());
        request.add(Section.ARGUMENT, 0, argument, 0, argument.capacity());
        ByteBuffer result = DriverErrnoException.check(ioctl.name(), connection.call(request))
                .argument();
        argument.put(0, result, 0, Math.min(result.capacity(), argument.capacity()));
    }

    /** Starts a request for {@link #call} or {@link #callLater}. */
    public static MessageWriter request(Op op, int tid, int value) {
        return ProcessConnection.newRequest().request(op, tid, value);
    }

    /** Makes any request on the process's own connection. The response may be an error. */
    public MessageReader call(MessageWriter request) throws IOException {
        return connection.call(request);
    }

    /** As {@link #call}, without waiting. What depends on the response must not block its thread. */
    public CompletionStage<MessageReader> callLater(MessageWriter request) throws IOException {
        return connection.callLater(request);
    }

    /** The socket that hands out mailboxes, if this process may and can use it. */
    public @Nullable Path sharedMemorySocket() {
        String socket = options.sharedMemory() ? opened.get(FormFields.SHARED_MEMORY) : null;
        return socket != null && Files.isWritable(Path.of(socket)) ? Path.of(socket) : null;
    }

    /** Ends the sleeping call of thread {@code tid}, if it has one, with {@code EINTR}. */
    public void interrupt(int tid) throws IOException {
        connection.call(ProcessConnection.newRequest().request(Op.INTERRUPT, tid, 0));
    }

    /** Gives a thread a connection of its own. Closing that is {@code BINDER_THREAD_EXIT}. */
    public DriverThread attach(int tid, String threadName) throws IOException {
        Shared memory = shared;
        FrameLink link = connect(memory == null ? null : memory.socket(), threadSetup(tid, threadName));
        return adopt(tid, link, memory != null && link instanceof SharedMemoryLink ? memory.mapping() : null);
    }

    /** As {@link #attach}, for a thread of another process, which has the mapping. See {@link FormFields#LINGER}. */
    public DriverThread attachForeign(int tid, String threadName, boolean mappingIsShared) throws IOException {
        FormFields setup = threadSetup(tid, threadName).with(FormFields.LINGER, "");
        return adopt(tid, connect(mappingIsShared ? sharedMemorySocket() : null, setup), null);
    }

    private FormFields threadSetup(int tid, String threadName) {
        return new FormFields()
                .with(FormFields.KEY, opened.require(FormFields.KEY))
                .with(FormFields.TID, tid)
                .with(FormFields.NAME, threadName);
    }

    private DriverThread adopt(int tid, FrameLink link, @Nullable ByteBuffer mapping) {
        links.add(link);
        if (!isOpen()) {
            link.close();
        }
        return new DriverThread(tid, link, mapping, links::remove);
    }

    private FrameLink connect(@Nullable Path socket, FormFields setup) throws IOException {
        try {
            FrameLink link = socket == null ? null : trySharedMemory(socket, setup);
            if (link != null) {
                return link;
            }
            requireOpen();
            return new TcpLink(FrameSocket.connect(address, options.tls(), this::watch), setup);
        } finally {
            attempts.remove(Thread.currentThread());
        }
    }

    private void watch(Closeable attempt) {
        attempts.put(Thread.currentThread(), attempt);
        if (!isOpen()) {
            QuietCloser.close(attempt);
        }
    }

    private @Nullable FrameLink trySharedMemory(Path socket, FormFields setup) throws RefusedException {
        try {
            return SharedMemoryLink.connect(socket, setup, this::watch);
        } catch (RefusedException e) {
            throw e;
        } catch (IOException e) {
            return null;
        }
    }

    private void requireOpen() throws IOException {
        if (!isOpen()) {
            throw connection.ended().join();
        }
    }

    public boolean isOpen() {
        return !connection.ended().isDone();
    }

    /** Completes, with the reason, when the driver is gone or the file was closed. */
    public CompletionStage<IOException> ended() {
        return connection.ended().minimalCompletionStage();
    }

    /** Hangs up. The driver notices a moment later. */
    @Override
    public void close() {
        connection.end(new EOFException("the process closed the device"));
    }

    /** Says how this process is about to end. */
    public void announce(ProcessEnding ending) {
        try {
            EndingSender.tell(connection, credential.identity().pid(), ending, 0);
        } catch (IOException e) {
            // A driver that is gone has nobody to explain it to.
        }
    }

    /** Closes, and returns when the driver has dealt with the death. */
    public void release() {
        // A looper does not wait to hear that its reply arrived, and the death must not overtake it.
        for (FrameLink link : links) {
            while (link.isInTransit()) {
                LockSupport.parkNanos(TRANSIT_POLL_NANOS);
            }
        }
        try {
            connection.call(ProcessConnection.newRequest().request(Op.RELEASE, 0, 0));
        } catch (IOException e) {
            // A driver that is gone holds nothing of this process either.
        }
        close();
    }
}
