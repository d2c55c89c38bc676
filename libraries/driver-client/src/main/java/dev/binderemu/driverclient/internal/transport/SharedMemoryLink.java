package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A thread's own connection to a driver on the same host: RSocket frames in a {@link Mailbox} each way. */
public final class SharedMemoryLink implements FrameLink {
    private final WakeupSocket wakeupSocket;
    private final FileMapping mapping;
    private final Mailbox requests;
    private final Mailbox responses;
    private final SendWindow window;
    private final MessageWriter request;
    private final MessageReader response = new MessageReader();
    private final SpinStrategy spinStrategy = new SpinStrategy();
    private volatile boolean closed;
    private int streamId = -1;

    private SharedMemoryLink(WakeupSocket wakeupSocket, FileMapping mapping) {
        ByteBuffer file = mapping.bytes();
        this.mapping = mapping;
        this.wakeupSocket = wakeupSocket;
        this.requests = Mailbox.requests(file);
        this.responses = Mailbox.responses(file);
        this.window = new SendWindow(file.slice(Mailbox.WINDOW_START, SendWindow.BYTES));
        this.request = new MessageWriter(requests.slot(), Mailbox.MESSAGE_START);
    }

    /** @param beforeWaiting is given what another thread may close to end the attempt */
    public static SharedMemoryLink connect(Path socket, FormFields setup, Consumer<Closeable> beforeWaiting)
            throws IOException {
        WakeupSocket wakeupSocket = WakeupSocket.connect(socket);
        try {
            beforeWaiting.accept(wakeupSocket::close);
            Path file = socket.resolveSibling(wakeupSocket.readLine());
            SharedMemoryLink link = new SharedMemoryLink(wakeupSocket, SharedFiles.claimUnmappable(file));
            link.wake(link.requests.post(Frames.setup(Integer.MAX_VALUE, Integer.MAX_VALUE, setup)));
            link.takeFrame();
            return link;
        } catch (IOException e) {
            wakeupSocket.close();
            throw e;
        }
    }

    @Override
    public MessageWriter request() {
        return request;
    }

    @Override
    public void send() throws IOException {
        if (closed) {
            throw new EOFException("the connection to the driver was closed");
        }
        streamId = Frames.nextStreamId(streamId);
        Frames.putHeader(requests.slot(), Mailbox.FRAME_START, streamId, Frames.REQUEST_RESPONSE, 0);
        wake(requests.post(request.end() - Mailbox.FRAME_START));
    }

    private void wake(boolean driverSleeps) {
        try {
            if (driverSleeps) {
                wakeupSocket.ring();
            }
        } catch (IOException e) {
            // The wait that follows finds the socket closed, or the answer that the driver gave before it hung up.
        }
    }

    @Override
    public MessageReader receive() throws IOException {
        int length = takeFrame();
        return response.wrap(responses.slot(), Mailbox.MESSAGE_START, length - Frames.HEADER_BYTES);
    }

    private int takeFrame() throws IOException {
        awaitResponse();
        int length = responses.take();
        if (length >= Frames.HEADER_BYTES && Frames.type(responses.slot(), Mailbox.FRAME_START) == Frames.ERROR) {
            throw new RefusedException(Frames.errorText(responses.slot(), Mailbox.FRAME_START, length));
        }
        return length;
    }

    private void awaitResponse() throws IOException {
        try {
            spinStrategy.begin();
            do {
                if (responses.hasFrame()) {
                    spinStrategy.hit();
                    return;
                }
            } while (spinStrategy.spin());
            spinStrategy.missed();
            responses.readerSleeps(true);
            while (!responses.hasFrame()) {
                wakeupSocket.await();
            }
            responses.readerSleeps(false);
        } catch (IOException e) {
            // A driver that answered and then hung up has still answered.
            if (!responses.hasFrame()) {
                throw e;
            }
        }
    }

    @Override
    public SendWindow window() {
        return window;
    }

    @Override
    public synchronized boolean isInTransit() {
        return !closed && requests.hasUnservedFrame();
    }

    @Override
    public void close() {
        closed = true;
        window.close();
        wakeupSocket.close();
    }

    /** A Parcel that was built in the window may outlive its thread, and then the collector ends the mapping. */
    @Override
    public synchronized void free() {
        close();
        if (!window.isLent()) {
            mapping.unmap();
        }
    }
}
