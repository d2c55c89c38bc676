package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** A TCP client that sends whatever bytes it likes, and reads only when it is told to. */
final class RawSocket implements AutoCloseable {
    private final Socket socket = new Socket();
    private int stream = -1;

    /** Of its open file. */
    String key;

    RawSocket(Endpoint driver) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.connect(driver.resolve());
        socket.setSoTimeout(60_000);
    }

    /** Becomes a guest with a mapping of this size, and waits until it is one. */
    RawSocket open(int mappingBytes) throws IOException {
        open(mappingBytes, 0);
        return this;
    }

    /** As {@link #open}, with a mapping in a file, whose path it returns. */
    Path openShared() throws IOException {
        return Path.of(open(4096, Op.MMAP_SHARED).text());
    }

    /** Calls handle 0, on the process's own connection. */
    void call(int code) throws IOException {
        ByteBuffer command =
                BulkThread.bytes(Integer.BYTES + TransactionData.BYTES).putInt(Command.BC_TRANSACTION.code());
        new TransactionData(0, 0, code, 0, 0, 0, 0, 0, 0, 0).write(command);
        request(new MessageWriter(0)
                .request(Op.IOCTL, 1, Ioctl.BINDER_WRITE_READ.code())
                .add(Section.ARGUMENT, 0, RawThread.argument(command.capacity(), 0))
                .add(Section.MEMORY, 0x1000, command.array()));
    }

    private MessageReader open(int mappingBytes, long flags) throws IOException {
        frame(Frames.setup(Integer.MAX_VALUE, Integer.MAX_VALUE, new FormFields()));
        request(new MessageWriter(0).request(Op.OPEN, 0, 0));
        MessageWriter mmap = new MessageWriter(0).request(Op.MMAP, 0, 0);
        mmap.add(Section.ARGUMENT, 0, 24).putLong(0).putLong(mappingBytes).putLong(flags);
        request(mmap);
        key = FormFields.parse(response().text()).require(FormFields.KEY);
        return response();
    }

    MessageReader response() throws IOException {
        return new MessageReader().wrap(next().position(Frames.HEADER_BYTES));
    }

    /** Asks for a response of this size. */
    void peek(int bytes) throws IOException {
        MessageWriter peek = new MessageWriter(0).request(Op.PEEK, 0, 0);
        peek.add(Section.ARGUMENT, 0, 16).putLong(0).putLong(bytes);
        request(peek);
    }

    void request(MessageWriter request) throws IOException {
        byte[] message = new byte[request.end()];
        request.message().get(message);
        stream = Frames.nextStreamId(stream);
        frame(stream, Frames.REQUEST_RESPONSE, 0, message);
    }

    void frame(int streamId, int type, int flags, byte[] body) throws IOException {
        ByteBuffer frame =
                ByteBuffer.allocate(Frames.HEADER_BYTES + body.length).put(Frames.HEADER_BYTES, body);
        Frames.putHeader(frame, 0, streamId, type, flags);
        frame(frame.array());
    }

    void frame(byte[] frame) throws IOException {
        announce(frame.length, frame);
    }

    /** Sends a frame's length, and these bytes of it. */
    void announce(int length, byte[] bytes) throws IOException {
        byte[] prefixed =
                ByteBuffer.allocate(4 + bytes.length).putInt(length).put(bytes).array();
        socket.getOutputStream().write(prefixed, 1, prefixed.length - 1);
    }

    ByteBuffer next() throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        byte[] frame = new byte[in.readUnsignedByte() << 16 | in.readUnsignedShort()];
        in.readFully(frame);
        return ByteBuffer.wrap(frame);
    }

    /** Waits for the driver's last word. */
    String refusal() throws IOException {
        ByteBuffer frame = next();
        return Frames.type(frame, 0) == Frames.ERROR ? Frames.errorText(frame, 0, frame.capacity()) : refusal();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
