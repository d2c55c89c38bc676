package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One connection's unfinished requests. Each fragment is copied, since a view would pin all that came with it. */
final class FragmentAssembler {
    private static final int FLAG_METADATA = 0x100;
    private static final int FLAG_FOLLOWS = 0x80;
    private static final int METADATA_LENGTH_BYTES = 3;
    private static final int BYTES_PER_REQUEST = 256;

    private final Map<Integer, ByteBuf> byStream = new HashMap<>();
    private long bytes;
    private long capacity;

    /** Returns a whole request, which the caller owns, or null if there is more to come. Metadata is dropped. */
    @Nullable
    ByteBuf add(ByteBuf frame, int stream, boolean first) {
        int data = afterMetadata(frame, Frames.HEADER_BYTES);
        boolean last = (frame.getShort(4) & FLAG_FOLLOWS) == 0;
        if (first && last) {
            return frame.retain();
        }
        ByteBuf request = first ? begin(stream) : byStream.get(stream);
        if (request == null) {
            return null;
        }
        bytes += frame.readableBytes() - data;
        capacity -= request.capacity();
        request.writeBytes(frame, data, frame.readableBytes() - data);
        capacity += request.capacity();
        return last ? drop(stream) : null;
    }

    private ByteBuf begin(int stream) {
        drop(stream);
        ByteBuf request =
                Unpooled.buffer(Frames.HEADER_BYTES).writeInt(stream).writeShort(Frames.REQUEST_RESPONSE << 10);
        byStream.put(stream, request);
        bytes += BYTES_PER_REQUEST + request.readableBytes();
        capacity += BYTES_PER_REQUEST + request.capacity();
        return request;
    }

    /** Where a frame's data begins, given where its metadata would. */
    static int afterMetadata(ByteBuf frame, int at) {
        if ((frame.getShort(4) & FLAG_METADATA) == 0) {
            return at;
        }
        int left = frame.readableBytes() - at - METADATA_LENGTH_BYTES;
        if (left < 0 || frame.getUnsignedMedium(at) > left) {
            throw new MalformedMessageException("a frame's metadata runs past its end");
        }
        return at + METADATA_LENGTH_BYTES + frame.getUnsignedMedium(at);
    }

    /** The bytes are on the heap and in no pool, so there is nothing to release. */
    @Nullable
    ByteBuf drop(int stream) {
        ByteBuf request = byStream.remove(stream);
        if (request != null) {
            bytes -= BYTES_PER_REQUEST + request.readableBytes();
            capacity -= BYTES_PER_REQUEST + request.capacity();
        }
        return request;
    }

    void dropAll() {
        byStream.clear();
        bytes = 0;
        capacity = 0;
    }

    long bytes() {
        return bytes;
    }

    /** The memory that {@link #bytes()} take. */
    long capacity() {
        return capacity;
    }
}
