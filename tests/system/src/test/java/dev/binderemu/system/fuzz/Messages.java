package dev.binderemu.system.fuzz;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Well-formed requests and frames. */
final class Messages {
    static final long MAPPING = 0x10_0000;

    private static final long COMMANDS = 0x1000;

    private Messages() {}

    static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static MessageWriter request(Op op, int tid, int value) {
        return new MessageWriter(0).request(op, tid, value);
    }

    static MessageWriter mmap(long flags) {
        MessageWriter mmap = request(Op.MMAP, 0, 0);
        mmap.add(Section.ARGUMENT, 0, 24).putLong(MAPPING).putLong(16_384).putLong(flags);
        return mmap;
    }

    /** Writes what lies before the position of {@code commands}. */
    static MessageWriter writeRead(Op op, int tid, ByteBuffer commands, long readSize) {
        MessageWriter request = request(op, tid, Ioctl.BINDER_WRITE_READ.code());
        request.add(Section.ARGUMENT, 0, WriteRead.BYTES)
                .putLong(WriteRead.WRITE_SIZE, commands.position())
                .putLong(WriteRead.WRITE_BUFFER, COMMANDS)
                .putLong(WriteRead.READ_SIZE, readSize);
        return request.add(Section.MEMORY, COMMANDS, commands, 0, commands.position());
    }

    /** Some of each kind. The last one sleeps. */
    static List<MessageWriter> samples(int tid) {
        ByteBuffer call = bytes(68).putInt(Command.BC_TRANSACTION.code()).position(68);
        ByteBuffer fromWindow = bytes(68).putInt(Command.BC_TRANSACTION.code());
        new TransactionData(
                        0, 0, 1, TransactionData.TF_ONE_WAY, 0, 0, 64, 8, SendWindow.ADDRESS, SendWindow.ADDRESS + 64)
                .write(fromWindow);
        return List.of(
                writeRead(Op.IOCTL, tid, fromWindow, 256),
                request(Op.IOCTL, tid, Ioctl.BINDER_VERSION.code()).add(Section.ARGUMENT, 0, new byte[4]),
                writeRead(Op.IOCTL, tid, call, 256).add(Section.OBJECT_NAMES, 1, new byte[] {'I', '\n', '1', ' ', 'm'}),
                request(Op.NICE, tid, 0).add(Section.ARGUMENT, 0, new byte[16]),
                writeRead(Op.REPLY_AND_WAIT, tid, bytes(4).putInt(Command.BC_ENTER_LOOPER.code()), 256));
    }

    static byte[] frame(int stream, int type, int flags, ByteBuffer body) {
        ByteBuffer frame = ByteBuffer.allocate(Frames.HEADER_BYTES + body.remaining());
        Frames.putHeader(frame, 0, stream, type, flags);
        return frame.put(Frames.HEADER_BYTES, body, body.position(), body.remaining())
                .array();
    }

    static byte[] frame(int stream, MessageWriter request) {
        return frame(stream, Frames.REQUEST_RESPONSE, 0, request.message());
    }

    /** Each frame behind its length in three bytes, as on TCP. */
    static byte[] prefixed(List<byte[]> frames) {
        ByteBuffer all = ByteBuffer.allocate(
                frames.stream().mapToInt(frame -> 3 + frame.length).sum());
        frames.forEach(frame -> all.put((byte) 0).putShort((short) frame.length).put(frame));
        return all.array();
    }

    static int lengthAt(byte[] stream, int at) {
        return (stream[at] & 0xff) << 16 | (stream[at + 1] & 0xff) << 8 | stream[at + 2] & 0xff;
    }
}
