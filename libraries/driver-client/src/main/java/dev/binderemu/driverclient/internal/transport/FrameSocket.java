package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/**
 * RSocket's TCP framing, a 3-byte length before each frame, on a blocking socket.
 *
 * <p>It is a {@link Socket} and not a channel, because a channel closes for good when its thread is interrupted.
 * Virtual threads need the {@link InterruptShield} as well.
 */
public final class FrameSocket implements AutoCloseable {
    private static final int PREFIX_BYTES = 3;
    /** What a {@link MessageWriter} leaves free for {@link #send(MessageWriter, int)}. */
    public static final int HEADROOM = PREFIX_BYTES + Frames.HEADER_BYTES;

    private static final int CONNECT_MILLIS = 10_000;
    private static final int PROBE_SECONDS = 60;
    private static final int USUAL_CAPACITY = 2048;

    /** With TLS, the one beneath it. */
    private final Socket socket;

    private final InputStream in;
    private final OutputStream out;
    private ByteBuffer inbound = littleEndian(new byte[USUAL_CAPACITY]);
    private int filled;
    private int consumed;

    private FrameSocket(Socket plain, Socket top) throws IOException {
        this.socket = plain;
        this.in = top.getInputStream();
        this.out = top.getOutputStream();
    }

    public static FrameSocket connect(InetSocketAddress address, @Nullable SSLContext tls) throws IOException {
        return connect(address, tls, attempt -> {});
    }

    /** @param beforeWaiting is given what another thread may close to end the attempt */
    public static FrameSocket connect(
            InetSocketAddress address, @Nullable SSLContext tls, Consumer<Closeable> beforeWaiting) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        beforeWaiting.accept(socket);
        return InterruptShield.run(() -> connect(socket, address, tls));
    }

    private static FrameSocket connect(Socket socket, InetSocketAddress address, @Nullable SSLContext tls)
            throws IOException {
        try {
            socket.setTcpNoDelay(true);
            probeWhenIdle(socket);
            // After a timed connect the JDK polls before every read. Loopback answers at once, so it can do without.
            socket.connect(
                    address, address.isUnresolved() || !address.getAddress().isLoopbackAddress() ? CONNECT_MILLIS : 0);
            return new FrameSocket(socket, tls == null ? socket : secure(socket, address, tls));
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** A thread that waits for work sends nothing, so it would never learn that the network has lost its connection. */
    private static void probeWhenIdle(Socket socket) throws IOException {
        socket.setKeepAlive(true);
        if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, PROBE_SECONDS);
        }
    }

    private static Socket secure(Socket plain, InetSocketAddress address, SSLContext tls) throws IOException {
        SSLSocket socket = (SSLSocket)
                tls.getSocketFactory().createSocket(plain, address.getHostString(), address.getPort(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.setSoTimeout(CONNECT_MILLIS);
        socket.startHandshake();
        socket.setSoTimeout(0);
        return socket;
    }

    /** After this long with no byte, {@link #receive()} throws a timeout and may be called again. */
    public void receiveTimeout(int millis) throws IOException {
        socket.setSoTimeout(millis);
    }

    public void send(byte[] frame) throws IOException {
        byte[] prefixed = new byte[PREFIX_BYTES + frame.length];
        System.arraycopy(frame, 0, prefixed, PREFIX_BYTES, frame.length);
        write(prefixed, prefixed.length);
    }

    public void send(MessageWriter request, int streamId) throws IOException {
        Frames.putHeader(request.buffer(), PREFIX_BYTES, streamId, Frames.REQUEST_RESPONSE, 0);
        write(request.buffer().array(), request.end());
    }

    private void write(byte[] bytes, int end) throws IOException {
        if (InterruptShield.isNeeded()) {
            InterruptShield.run(() -> writeWhole(bytes, end));
        } else {
            writeWhole(bytes, end);
        }
    }

    private synchronized int writeWhole(byte[] bytes, int end) throws IOException {
        int length = end - PREFIX_BYTES;
        bytes[0] = (byte) (length >> 16);
        bytes[1] = (byte) (length >> 8);
        bytes[2] = (byte) length;
        out.write(bytes, 0, end);
        return end;
    }

    /** Whether some of a frame has arrived. Under TLS it says so only of bytes that were already decrypted. */
    boolean hasInput() throws IOException {
        return filled > consumed || in.available() > 0;
    }

    /** Waits for a frame and returns a little-endian view of it, valid until the next call. It answers a KEEPALIVE. */
    public ByteBuffer receive() throws IOException {
        byte[] bytes = inbound.array();
        System.arraycopy(bytes, consumed, bytes, 0, filled - consumed);
        filled -= consumed;
        consumed = 0;
        fill(PREFIX_BYTES);
        int length = (inbound.get(0) & 0xff) << 16 | (inbound.get(1) & 0xff) << 8 | inbound.get(2) & 0xff;
        if (length < Frames.HEADER_BYTES) {
            throw new IOException("the peer does not speak RSocket");
        }
        fill(PREFIX_BYTES + length);
        consumed = PREFIX_BYTES + length;
        ByteBuffer frame = inbound.slice(PREFIX_BYTES, length).order(ByteOrder.LITTLE_ENDIAN);
        if (Frames.type(frame, 0) == Frames.ERROR) {
            throw new RefusedException(Frames.errorText(frame, 0, length));
        }
        if (Frames.asksForKeepAlive(frame)) {
            send(Frames.keepAliveAnswer(frame));
        }
        return frame;
    }

    /** The array grows only as bytes arrive, so a length alone allocates nothing. */
    private void fill(int wanted) throws IOException {
        while (filled < wanted) {
            if (filled == inbound.capacity()) {
                inbound = littleEndian(Arrays.copyOf(inbound.array(), Math.min(wanted, filled * 4)));
            }
            int read = InterruptShield.isNeeded() && in.available() == 0 ? InterruptShield.run(this::read) : read();
            if (read < 0) {
                throw new EOFException("the driver closed the connection");
            }
            filled += read;
        }
    }

    private int read() throws IOException {
        return in.read(inbound.array(), filled, inbound.capacity() - filled);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Says no farewell in TLS, which would wait for a thread that is stuck in a write to a silent peer. */
    @Override
    public void close() {
        QuietCloser.close(socket);
    }
}
