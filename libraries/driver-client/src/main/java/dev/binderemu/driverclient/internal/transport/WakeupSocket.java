package dev.binderemu.driverclient.internal.transport;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * The client's end of the Unix socket beside a mailbox. A byte wakes the other side, and the socket's end says that
 * it is gone. The channel never blocks, because a blocking one closes for good when its thread is interrupted.
 */
final class WakeupSocket implements AutoCloseable {
    private final SocketChannel channel;
    private final Selector selector;
    private final ByteBuffer bytes = ByteBuffer.allocate(512);

    private WakeupSocket(SocketChannel channel, Selector selector) {
        this.channel = channel;
        this.selector = selector;
    }

    static WakeupSocket connect(Path socket) throws IOException {
        SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        Selector selector = null;
        try {
            selector = Selector.open();
            channel.configureBlocking(false);
            channel.connect(UnixDomainSocketAddress.of(socket));
            channel.register(selector, SelectionKey.OP_READ);
            return new WakeupSocket(channel, selector);
        } catch (IOException e) {
            QuietCloser.close(selector);
            channel.close();
            throw e;
        }
    }

    /** The line that the driver sends as its greeting. */
    String readLine() throws IOException {
        bytes.clear();
        while (bytes.position() == 0 || bytes.get(bytes.position() - 1) != '\n') {
            if (!bytes.hasRemaining()) {
                throw new IOException("the driver's greeting has no end");
            }
            read();
        }
        return new String(bytes.array(), 0, bytes.position() - 1, StandardCharsets.UTF_8);
    }

    void ring() throws IOException {
        channel.write(bytes.clear().limit(1));
    }

    /** Blocks until the driver rings. It may also return early. */
    void await() throws IOException {
        bytes.clear();
        read();
    }

    private void read() throws IOException {
        // A selector does not block while the thread's interrupt flag is set.
        boolean interrupted = Thread.interrupted();
        try {
            selector.select(key -> {});
            if (channel.read(bytes) < 0) {
                throw new EOFException("the driver closed the connection");
            }
        } catch (ClosedSelectorException e) {
            throw new EOFException("the connection to the driver was closed");
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        QuietCloser.close(channel);
        QuietCloser.close(selector);
    }
}
