package dev.binderemu.zygote.internal.remote;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.zygote.internal.ZygoteException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Request-response on a blocking socket. A command would spend longer starting Reactor and Netty than working. */
final class RoutedConnection implements AutoCloseable {
    private static final String METADATA_TYPE = "message/x.rsocket.routing.v0";
    private static final String DATA_TYPE = "application/json";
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
            // It sends no keepalives, so it asks for a lifetime that needs none.
            socket.send(Frames.setup(Integer.MAX_VALUE, Integer.MAX_VALUE, METADATA_TYPE, DATA_TYPE, setupData));
            return new RoutedConnection(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    synchronized byte[] request(String route, byte[] data) throws IOException {
        streamId = Frames.nextStreamId(streamId);
        byte[] metadata = Frames.prefixed(route);
        ByteBuffer frame =
                ByteBuffer.allocate(Frames.HEADER_BYTES + METADATA_LENGTH_BYTES + metadata.length + data.length);
        Frames.putHeader(frame, 0, streamId, Frames.REQUEST_RESPONSE, FLAG_METADATA);
        socket.send(frame.position(Frames.HEADER_BYTES)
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

    @Override
    public void close() {
        socket.close();
    }
}
