package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.driverclient.internal.transport.FrameLink;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thread's way into an open device. Only {@link #close()} and {@link #free()} may be called by another thread. */
public final class DriverThread implements AutoCloseable {
    private final int tid;
    private final FrameLink link;
    private final @Nullable ByteBuffer mapping;
    private final Consumer<FrameLink> onClose;

    DriverThread(int tid, FrameLink link, @Nullable ByteBuffer mapping, Consumer<FrameLink> onClose) {
        this.tid = tid;
        this.link = link;
        this.mapping = mapping;
        this.onClose = onClose;
    }

    public int tid() {
        return tid;
    }

    /** Null unless the driver can see some of the thread's memory. */
    public @Nullable SendWindow window() {
        return link.window();
    }

    /** Starts an ioctl. The caller adds its argument, and the memory and files that the argument leads to. */
    public MessageWriter begin(Ioctl ioctl) {
        return begin(ioctl.code());
    }

    /** As {@link #begin(Ioctl)}, for any number. */
    public MessageWriter begin(int ioctl) {
        return link.request().request(Op.IOCTL, tid, ioctl);
    }

    /** As {@link #begin}, for {@link Op#REPLY_AND_WAIT}. */
    public MessageWriter beginReplyAndWait() {
        return link.request().request(Op.REPLY_AND_WAIT, tid, Ioctl.BINDER_WRITE_READ.code());
    }

    /** Makes the call that was begun. What it pointed at has been copied, and may change from now on. */
    public void send() throws IOException {
        link.send();
    }

    /** Waits for the response, which is valid until the next call. */
    public MessageReader receive() throws IOException {
        return link.receive();
    }

    public MessageReader exchange() throws IOException {
        send();
        return receive();
    }

    /**
     * The bytes that the driver put at {@code address} of the receive buffer for a transaction in {@code response}.
     * The little-endian view stays good until the buffer is freed.
     */
    public ByteBuffer received(MessageReader response, long address, int length) {
        if (mapping != null) {
            return mapping.slice((int) (address - DriverFile.MAPPING_ADDRESS), length)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        ByteBuffer travelled = response.memory(address, length);
        if (travelled == null) {
            throw new MalformedMessageException("a response lacks the bytes of its transaction");
        }
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN).put(0, travelled, 0, length);
    }

    @Override
    public void close() {
        link.close();
        onClose.accept(link);
    }

    /** As {@link #close()}, once the thread has ended. Its memory is given back at once. */
    public void free() {
        link.free();
        onClose.accept(link);
    }
}
