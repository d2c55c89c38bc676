package dev.binderemu.driverclient.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.protocol.internal.wire.FormFields;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.rsocket.exceptions.RejectedSetupException;
import io.rsocket.frame.ErrorFrameCodec;
import io.rsocket.frame.KeepAliveFrameCodec;
import io.rsocket.frame.PayloadFrameCodec;
import io.rsocket.frame.RequestResponseFrameCodec;
import io.rsocket.frame.SetupFrameCodec;
import io.rsocket.util.DefaultPayload;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

/** The frames that are written by hand are, to the byte, those that rsocket-java writes. */
class FramesTest {
    private static final ByteBufAllocator ALLOCATOR = ByteBufAllocator.DEFAULT;

    @Test
    void setup() {
        FormFields fields = new FormFields().with("name", "caf\u00e9 & co");
        byte[] frame = Frames.setup(5, 20, fields);

        assertThat(frame)
                .isEqualTo(bytes(SetupFrameCodec.encode(
                        ALLOCATOR,
                        false,
                        5,
                        20,
                        FormFields.MIME_TYPE,
                        FormFields.MIME_TYPE,
                        DefaultPayload.create(fields.encode()))));
        assertThat(Frames.setupFields(ByteBuffer.wrap(frame), 0, frame.length).get("name"))
                .isEqualTo("caf\u00e9 & co");
    }

    @Test
    void requestAndResponseHeaders() {
        assertThat(header(Frames.REQUEST_RESPONSE, 0))
                .isEqualTo(bytes(RequestResponseFrameCodec.encode(ALLOCATOR, 259, false, null, Unpooled.EMPTY_BUFFER)));
        assertThat(header(Frames.PAYLOAD, Frames.FLAG_NEXT_COMPLETE))
                .isEqualTo(bytes(
                        PayloadFrameCodec.encode(ALLOCATOR, 259, false, true, true, null, Unpooled.EMPTY_BUFFER)));
    }

    @Test
    void keepAlive() {
        assertThat(Frames.keepAlive())
                .isEqualTo(bytes(KeepAliveFrameCodec.encode(ALLOCATOR, true, 0, Unpooled.EMPTY_BUFFER)));
    }

    @Test
    void error() {
        assertThat(Frames.error(Frames.REJECTED_SETUP, "no"))
                .isEqualTo(bytes(ErrorFrameCodec.encode(ALLOCATOR, 0, new RejectedSetupException("no"))));
    }

    @Test
    void streamIdsStayOddAndPositiveWhenTheyRunOut() {
        assertThat(Frames.nextStreamId(-1)).isEqualTo(1);
        assertThat(Frames.nextStreamId(Integer.MAX_VALUE)).isEqualTo(1);
    }

    private static byte[] header(int type, int flags) {
        ByteBuffer frame = ByteBuffer.allocate(Frames.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Frames.putHeader(frame, 0, 259, type, flags);
        return frame.array();
    }

    private static byte[] bytes(ByteBuf frame) {
        byte[] bytes = ByteBufUtil.getBytes(frame);
        frame.release();
        return bytes;
    }
}
