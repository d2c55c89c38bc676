package dev.binderemu.zygote.internal.remote;

import dev.binderemu.protocol.internal.home.Endpoint;
import dev.binderemu.protocol.internal.transport.FrameSocket;
import dev.binderemu.protocol.internal.transport.Frames;
import dev.binderemu.protocol.internal.transport.RefusedException;
import dev.binderemu.zygote.internal.ZygoteException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Request-response on a blocking socket. A command would spend longer starting Reactor and Netty than working. */
final class RoutedConnection implements AutoCloseable {
    private static final String METADATA_TYPE = "message/x.rsocket.routing.v0";
    private static final String DATA_TYPE = "application/json";
    private static final int VERSION_1_0 = 1 << 16;
    private static final int FLAG_METADATA = 0x100;
    private static final int METADATA_LENGTH_BYTES = 3;

    private final FrameSocket socket;
    private int streamId = -1;

    private RoutedConnection(FrameSocket socket) {
        this.socket = socket;
    }

    static RoutedConnection open(Endpoint server, String setupData) throws IOException {
        FrameSocket socket = FrameSocket.connect(server.resolve(), server.tls());
        try {
            socket.send(setup(utf8(setupData)));
            return new RoutedConnection(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** It sends no keepalives, so it asks for a lifetime that needs none. */
    private static byte[] setup(byte[] data) {
        byte[] metadataType = prefixed(METADATA_TYPE);
        byte[] dataType = prefixed(DATA_TYPE);
        return frame(0, Frames.SETUP, 0, 3 * Integer.BYTES + metadataType.length + dataType.length + data.length)
                .putInt(VERSION_1_0)
                .putInt(Integer.MAX_VALUE)
                .putInt(Integer.MAX_VALUE)
                .put(metadataType)
                .put(dataType)
                .put(data)
                .array();
    }

    synchronized byte[] request(String route, byte[] data) throws IOException {
        streamId = Frames.nextStreamId(streamId);
        byte[] metadata = prefixed(route);
        int length = METADATA_LENGTH_BYTES + metadata.length + data.length;
        socket.send(frame(streamId, Frames.REQUEST_RESPONSE, FLAG_METADATA, length)
                .put((byte) 0)
                .putShort((short) metadata.length)
                .put(metadata)
                .put(data)
                .array());
        try {
            return response();
        } catch (RefusedException e) {
            throw new ZygoteException(String.valueOf(e.getMessage()), e);
        } catch (EOFException e) {
            throw new EOFException("the zygote closed the connection");
        }
    }

    private byte[] response() throws IOException {
        ByteBuffer frame = socket.receive();
        while (Frames.type(frame, 0) != Frames.PAYLOAD || Frames.streamId(frame, 0) != streamId) {
            frame = socket.receive();
        }
        byte[] data = new byte[frame.limit() - Frames.HEADER_BYTES];
        frame.get(Frames.HEADER_BYTES, data);
        return data;
    }

    private static ByteBuffer frame(int stream, int type, int flags, int bodyLength) {
        ByteBuffer frame = ByteBuffer.allocate(Frames.HEADER_BYTES + bodyLength);
        Frames.putHeader(frame, 0, stream, type, flags);
        return frame.position(Frames.HEADER_BYTES);
    }

    private static byte[] prefixed(String text) {
        byte[] bytes = utf8(text);
        return ByteBuffer.allocate(1 + bytes.length)
                .put((byte) bytes.length)
                .put(bytes)
                .array();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        socket.close();
    }
}
