package dev.binderemu.driver.internal.shm;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.host.ClientConnection;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.host.RequestRefusedException;
import dev.binderemu.driver.internal.host.Responder;
import dev.binderemu.driver.internal.host.TransportEnd;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.Mailbox;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/**
 * The driver's end of one thread's mailboxes. The poller's thread takes requests and closes it. A response is written
 * by whichever thread holds the host's lock.
 *
 * <p>Frames are read and built in the driver's own memory, so the core never meets one of the {@link BusErrors}.
 */
final class MailboxConnection implements TransportEnd, Responder {
    /** A client rings once for a frame at most, and may be heard before the frame is seen. */
    private static final int SPARE_RINGS = 64;

    private static final int KEPT_RESPONSE_BYTES = 1024;

    private final SharedMemoryServer server;
    private final DriverHost host;
    private final SocketChannel wakeupSocket;
    private final MappedFile file;
    private final Mailbox requests;
    private final Mailbox responses;
    private final MessageReader request = new MessageReader();
    private final ByteBuffer ring = ByteBuffer.allocate(1);
    private MessageWriter response = new MessageWriter(Frames.HEADER_BYTES);
    private @Nullable ClientConnection connection;
    private int streamId;

    private volatile boolean awaitsResponse;
    private boolean closed;
    private long ringsLeft = SPARE_RINGS;

    /** When the poller began to watch it. Only the poller uses this and {@link #watched}. */
    long watchedSince;

    boolean watched;

    MailboxConnection(SharedMemoryServer server, DriverHost host, SocketChannel wakeupSocket, MappedFile file) {
        this.server = server;
        this.host = host;
        this.wakeupSocket = wakeupSocket;
        this.file = file;
        this.requests = Mailbox.requests(file.bytes());
        this.responses = Mailbox.responses(file.bytes());
        file.used(Mailbox.REQUESTS_START);
        requests.readerSleeps(true);
    }

    boolean hasRequest() {
        return !closed && requests.hasFrame();
    }

    /** Whether its latest request was a looper's reply. */
    boolean hasReplied() {
        return request.code() == Op.REPLY_AND_WAIT.ordinal();
    }

    /** From now on the client has to ring. */
    void askForWakeups() {
        if (!closed) {
            requests.readerSleeps(true);
        }
    }

    /** Serves the frame that the client has posted. A client that breaks the protocol is cut off. */
    void serve() {
        int length = requests.take();
        ringsLeft++;
        try {
            if (length < Frames.HEADER_BYTES || awaitsResponse) {
                throw new MalformedMessageException("a mailbox carries one whole frame at a time");
            }
            if (connection == null) {
                Frames.checkSetupLength(length);
            }
            ByteBuffer frame = server.roomFor(length);
            if (!file.tryRead(Mailbox.REQUEST_FRAME, frame, length)) {
                close();
                return;
            }
            if (connection == null) {
                setUp(frame, length);
            } else {
                request(connection, frame, length);
            }
            requests.markServed();
        } catch (RequestRefusedException | MalformedMessageException e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    /** Says why, and closes. */
    void refuse(String reason) {
        int code = connection == null ? Frames.REJECTED_SETUP : Frames.CONNECTION_ERROR;
        leaveHost();
        try {
            wake(responses.post(Frames.error(code, reason)));
        } finally {
            close();
        }
    }

    @Override
    public boolean isIntact() {
        return closed || file.isIntact();
    }

    private void setUp(ByteBuffer frame, int length) {
        FormFields setup = Frames.setupFields(frame, 0, length);
        setup.require(FormFields.KEY);
        connection = host.connect(setup, this);
        server.setupEnded(this);
        post(0);
    }

    private void request(ClientConnection open, ByteBuffer frame, int length) {
        if (Frames.type(frame, 0) != Frames.REQUEST_RESPONSE) {
            throw new MalformedMessageException("a mailbox carries only request-response");
        }
        streamId = Frames.streamId(frame, 0);
        awaitsResponse = true;
        try {
            open.handle(request.wrap(frame, Frames.HEADER_BYTES, length - Frames.HEADER_BYTES), this);
        } catch (MalformedMessageException malformed) {
            open.handleMalformed(malformed, this);
        }
    }

    @Override
    public @Nullable CallerMemory region(long address, int length) {
        long start = address - SendWindow.ADDRESS;
        boolean inside = start >= 0 && length >= 0 && start <= SendWindow.BYTES - length;
        return inside ? file.region(Mailbox.WINDOW_START + (int) start) : null;
    }

    @Override
    public MessageWriter writer() {
        return response;
    }

    @Override
    public void send() {
        if (response.end() > Mailbox.MAX_FRAME_BYTES) {
            hangUp();
            return;
        }
        Frames.putHeader(response.buffer(), 0, streamId, Frames.PAYLOAD, Frames.FLAG_NEXT_COMPLETE);
        post(response.end());
        if (response.end() > KEPT_RESPONSE_BYTES) {
            response = new MessageWriter(Frames.HEADER_BYTES);
        }
    }

    /** A thread that has its response will soon ask again, so the poller watches for that if it is the one here. */
    private void post(int length) {
        boolean watching = server.tryWatch(this);
        awaitsResponse = false;
        try {
            requests.readerSleeps(!watching);
            boolean sleeps = responses.post(response.buffer().array(), length);
            BusErrors.surface();
            wake(sleeps);
        } catch (InternalError e) {
            server.damageCheck().request();
        }
    }

    private void wake(boolean sleeps) {
        try {
            if (sleeps) {
                wakeupSocket.write(ring.clear());
            }
        } catch (IOException e) {
            hangUp();
        }
    }

    /** Empties the wake-up socket, and closes if the client is gone. */
    void drainWakeups(ByteBuffer scratch) {
        try {
            int rings = wakeupSocket.read(scratch.clear());
            ringsLeft -= rings;
            if (rings < 0) {
                close();
            } else if (ringsLeft < 0) {
                refuse("a wake-up came for frames that were never posted");
            }
        } catch (IOException e) {
            close();
        }
    }

    @Override
    public Transport transport() {
        return Transport.SHARED_MEMORY;
    }

    @Override
    public void hangUp() {
        server.closeLater(this);
    }

    /** The host lets go first, so that no other thread can be writing a response when the memory goes. */
    void close() {
        if (!closed) {
            closed = true;
            server.setupEnded(this);
            leaveHost();
            QuietCloser.close(wakeupSocket);
            file.free();
        }
    }

    private void leaveHost() {
        server.damageCheck().catchUp();
        if (connection != null) {
            connection.close();
        }
    }
}
