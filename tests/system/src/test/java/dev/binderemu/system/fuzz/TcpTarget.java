package dev.binderemu.system.fuzz;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The input is all that a client sends on a TCP connection to a {@link FuzzedDriver}. */
final class TcpTarget implements Target {
    private static final int FOLLOWS = 0x80;
    private static final int CANCEL = 0x09;
    private static final byte[] GOODBYE = Messages.prefixed(List.of(Frames.error(Frames.CONNECTION_ERROR, "")));

    private final FuzzedDriver fuzzed = new FuzzedDriver();

    TcpTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        byte[] setup = Frames.setup(1000, 60_000, fuzzed.setupOf(new Identity(4000, 10_004, Identity.APP)));
        List<byte[]> frames = new ArrayList<>(List.of(setup, Frames.keepAlive()));
        frames.add(Messages.frame(1, Messages.request(Op.OPEN, 0, 0).text("name=app&nice=1")));
        ByteBuffer mmap = Messages.mmap(0).message();
        frames.add(Messages.frame(3, Frames.REQUEST_RESPONSE, FOLLOWS, mmap.slice(0, 20)));
        frames.add(Messages.frame(3, Frames.PAYLOAD, 0x20, mmap.position(20)));
        for (MessageWriter request : Messages.samples(1)) {
            frames.add(Messages.frame(5, request));
        }
        frames.add(Messages.frame(5, CANCEL, 0, ByteBuffer.allocate(0)));
        frames.add(Messages.frame(7, Messages.request(Op.OUTCOME, 1, 0)));
        return List.of(Messages.prefixed(frames), Messages.prefixed(frames.subList(0, 3)));
    }

    /** The socket ends with a reset, so that no port is left waiting. */
    @Override
    public void feed(byte[] input) throws IOException {
        try (Socket socket = new Socket()) {
            socket.setSoLinger(true, 0);
            socket.setSoTimeout(40_000);
            socket.setTcpNoDelay(true);
            socket.connect(fuzzed.server.endpoint().resolve());
            socket.getOutputStream().write(input, 0, wholeFrames(input));
            socket.getOutputStream().write(GOODBYE);
            readToTheEnd(new DataInputStream(socket.getInputStream()));
        } catch (EOFException | SocketException hungUp) {
            // That is the driver's right.
        }
        fuzzed.checkUnharmed();
    }

    /** The driver does nothing with a part of a frame but wait for the rest. */
    private static int wholeFrames(byte[] input) {
        int end = 0;
        while (end + 3 <= input.length && end + 3 + Messages.lengthAt(input, end) <= input.length) {
            end += 3 + Messages.lengthAt(input, end);
        }
        return end;
    }

    private static void readToTheEnd(DataInputStream in) throws IOException {
        ByteBuffer frame;
        do {
            frame = ByteBuffer.allocate(in.readUnsignedByte() << 16 | in.readUnsignedShort());
            in.readFully(frame.array());
        } while (Frames.type(frame, 0) != Frames.ERROR || Frames.streamId(frame, 0) != 0);
    }

    @Override
    public void close() {
        fuzzed.close();
    }
}
