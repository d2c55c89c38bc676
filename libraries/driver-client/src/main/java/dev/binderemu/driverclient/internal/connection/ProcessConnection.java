package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The connection that stands for the open file. A thread of its own reads it, and keeps it alive. */
final class ProcessConnection {
    private static final int KEEPALIVES_PER_TIMEOUT = 10;

    private final FrameSocket socket;
    private final int timeoutMillis;
    private final OpenStreams streams = new OpenStreams(Frames::nextStreamId);
    private final CompletableFuture<IOException> ended = new CompletableFuture<>();

    ProcessConnection(FrameSocket socket, @Nullable Duration silenceTimeout) {
        this.socket = socket;
        this.timeoutMillis = silenceTimeout == null
                ? Integer.MAX_VALUE
                : (int) Math.max(KEEPALIVES_PER_TIMEOUT, Math.min(silenceTimeout.toMillis(), Integer.MAX_VALUE));
    }

    void start(FormFields setup) throws IOException {
        int interval = timeoutMillis / KEEPALIVES_PER_TIMEOUT;
        // The driver looks once in each interval, so it may find out that much later than the lifetime says.
        socket.send(Frames.setup(interval, timeoutMillis - interval, setup));
        socket.receiveTimeout(interval);
        Thread reader = new Thread(null, () -> readUntilEnd(interval), "binder-connection", 0, false);
        reader.setDaemon(true);
        reader.start();
    }

    static MessageWriter newRequest() {
        return new MessageWriter(FrameSocket.HEADROOM);
    }

    MessageReader call(MessageWriter request) throws IOException {
        CompletableFuture<ByteBuffer> response = new CompletableFuture<>();
        int stream = streams.open(response);
        try {
            if (ended.isDone()) {
                throw ended.join();
            }
            socket.send(request, stream);
            return new MessageReader().wrap(response.join());
        } catch (CompletionException | IOException e) {
            // A write that fails knows only that the socket is closed. The reader has the driver's reason.
            throw ended.join();
        } finally {
            streams.close(stream);
        }
    }

    /** Sends a request whose response may take any time. It completes on the connection's own thread. */
    CompletableFuture<MessageReader> callLater(MessageWriter request) throws IOException {
        CompletableFuture<ByteBuffer> response = new CompletableFuture<>();
        int stream = streams.open(response);
        socket.send(request, stream);
        return response.whenComplete((bytes, failure) -> streams.close(stream))
                .thenApply(bytes -> new MessageReader().wrap(bytes));
    }

    /** Completes, with the reason, when the connection is over. */
    CompletableFuture<IOException> ended() {
        return ended;
    }

    void end(IOException reason) {
        socket.close();
        ended.complete(reason);
        streams.failAll(reason);
    }

    private void readUntilEnd(int intervalMillis) {
        try {
            long asked = System.nanoTime();
            // Silence is counted in waits, not read off the clock, so that a pause of this process is not the driver's.
            for (int silentWaits = 0; silentWaits < KEEPALIVES_PER_TIMEOUT; ) {
                silentWaits = receiveOne() ? 0 : silentWaits + 1;
                if (silentWaits > 0 || System.nanoTime() - asked >= TimeUnit.MILLISECONDS.toNanos(intervalMillis)) {
                    socket.send(Frames.keepAlive());
                    asked = System.nanoTime();
                }
            }
            end(new SocketTimeoutException("the driver has been silent for " + timeoutMillis + " ms"));
        } catch (IOException e) {
            end(e);
        } catch (RuntimeException | Error e) {
            // With no reader, nobody would ever notice the driver's end.
            end(new IOException("the connection could not be read: " + e, e));
        }
    }

    private boolean receiveOne() throws IOException {
        try {
            ByteBuffer frame = socket.receive();
            CompletableFuture<ByteBuffer> response = streams.find(Frames.streamId(frame, 0));
            if (response != null && Frames.type(frame, 0) == Frames.PAYLOAD) {
                frame.position(Frames.HEADER_BYTES);
                response.complete(
                        ByteBuffer.allocate(frame.remaining()).put(frame).flip());
            }
            return true;
        } catch (SocketTimeoutException e) {
            return false;
        }
    }
}
