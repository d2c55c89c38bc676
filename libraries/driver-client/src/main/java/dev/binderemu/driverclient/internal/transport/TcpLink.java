package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A thread's own TCP connection. An idle thread cannot answer keepalives, so it asks for none. */
public final class TcpLink implements FrameLink {
    private final FrameSocket socket;
    private final MessageWriter request = new MessageWriter(FrameSocket.HEADROOM);
    private final MessageReader response = new MessageReader();
    private final SpinStrategy spinStrategy = new SpinStrategy();
    private int streamId = -1;

    public TcpLink(FrameSocket socket, FormFields setup) throws IOException {
        this.socket = socket;
        try {
            socket.send(Frames.setup(Integer.MAX_VALUE, Integer.MAX_VALUE, setup));
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    @Override
    public MessageWriter request() {
        return request;
    }

    @Override
    public void send() throws IOException {
        streamId = Frames.nextStreamId(streamId);
        socket.send(request, streamId);
    }

    @Override
    public MessageReader receive() throws IOException {
        spinForResponse();
        while (true) {
            ByteBuffer frame = socket.receive();
            if (Frames.type(frame, 0) == Frames.PAYLOAD && Frames.streamId(frame, 0) == streamId) {
                return response.wrap(frame, Frames.HEADER_BYTES, frame.capacity() - Frames.HEADER_BYTES);
            }
        }
    }

    /** On loopback, waking a thread takes longer than the network does. */
    private void spinForResponse() throws IOException {
        spinStrategy.begin();
        while (spinStrategy.spin()) {
            if (socket.hasInput()) {
                spinStrategy.hit();
                return;
            }
        }
        spinStrategy.missed();
    }

    /** The driver has one event loop, which reads its sockets in the order in which bytes reached them. */
    @Override
    public boolean isInTransit() {
        return false;
    }

    @Override
    public void close() {
        socket.close();
    }
}
