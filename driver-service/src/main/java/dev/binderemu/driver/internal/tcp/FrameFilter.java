package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.support.internal.net.ErrorFrameCloser;
import dev.binderemu.support.internal.net.TransientQuota;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.util.AttributeKey;
import io.rsocket.frame.FrameLengthCodec;
import java.util.List;

/**
 * Cuts a connection's bytes into frames, and lets through only whole ones that the driver has a use for. RSocket's
 * responder would keep any number of open streams and fragments, and an unfinished frame for ever.
 */
final class FrameFilter extends ByteToMessageDecoder {
    /** When the latest SETUP or KEEPALIVE came. RSocket takes no other frame for a sign of life. */
    static final AttributeKey<Long> HEARD_NANOS = AttributeKey.valueOf(FrameFilter.class, "heard");

    private static final int PREFIX_BYTES = FrameLengthCodec.FRAME_LENGTH_SIZE;
    private static final int CANCEL = 0x09;
    private static final int REQUEST_N = 0x08;
    private static final int KEEPALIVE_BYTES = Frames.HEADER_BYTES + Long.BYTES;
    private static final int FLAG_RESUME = 0x80;

    /** Where SETUP says how often RSocket is to look for silence. At 0 it would do nothing else. */
    private static final int INTERVAL = Frames.HEADER_BYTES + 4;

    private static final int MIN_INTERVAL_MILLIS = 50;

    private final Channel channel;
    private final Limits limits;
    private final TransientQuota<Runnable> transit;
    private final Runnable evict;
    private final FragmentAssembler fragments = new FragmentAssembler();
    private boolean setUp;
    private boolean refused;
    private boolean holds;

    FrameFilter(Channel channel, Limits limits, TransientQuota<Runnable> transit) {
        this.channel = channel;
        this.limits = limits;
        this.transit = transit;
        this.evict = () -> ErrorFrameCloser.now(channel, limits.reached(Limit.TRANSIT_BYTES));
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object bytes) throws Exception {
        super.channelRead(context, bytes);
        long held = fragments.capacity()
                + (actualReadableBytes() > 0 ? internalBuffer().capacity() : 0);
        if (held > 0 && channel.isActive()) {
            holds = true;
            transit.hold(evict, held);
        } else if (holds) {
            holds = false;
            transit.release(evict);
        }
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (refused || !channel.isActive()) {
            in.skipBytes(in.readableBytes());
        } else if (in.readableBytes() >= PREFIX_BYTES) {
            try {
                int length = in.getUnsignedMedium(in.readerIndex());
                checkLength(length);
                if (in.readableBytes() >= PREFIX_BYTES + length) {
                    take(in.skipBytes(PREFIX_BYTES).readSlice(length), out);
                }
            } catch (MalformedMessageException e) {
                in.skipBytes(in.readableBytes());
                refuse(String.valueOf(e.getMessage()));
            }
        }
    }

    private void checkLength(int length) {
        require(length >= Frames.HEADER_BYTES, "a frame is shorter than its header");
        if (!setUp) {
            Frames.checkSetupLength(length);
        }
        if (length + fragments.bytes() > limits.get(Limit.FRAME_BYTES)) {
            throw new MalformedMessageException(limits.reached(Limit.FRAME_BYTES));
        }
    }

    private void take(ByteBuf frame, List<Object> out) {
        int stream = frame.getInt(0);
        int type = frame.getUnsignedByte(4) >> 2;
        if (!setUp) {
            checkSetup(frame, stream);
            out.add(frame.retain());
        } else if (type == Frames.ERROR && stream == 0) {
            channel.close();
        } else if (type == Frames.KEEPALIVE) {
            require(stream == 0 && frame.readableBytes() >= KEEPALIVE_BYTES, "a KEEPALIVE frame is malformed");
            channel.attr(HEARD_NANOS).set(System.nanoTime());
            out.add(frame.retain());
        } else {
            require(stream > 0 && stream % 2 == 1, "a client's streams have odd numbers");
            takeOfStream(frame, stream, type, out);
        }
    }

    private void takeOfStream(ByteBuf frame, int stream, int type, List<Object> out) {
        switch (type) {
            case Frames.REQUEST_RESPONSE, Frames.PAYLOAD -> {
                ByteBuf whole = fragments.add(frame, stream, type == Frames.REQUEST_RESPONSE);
                if (whole != null) {
                    out.add(whole);
                }
            }
            case CANCEL -> {
                fragments.drop(stream);
                out.add(frame.retain());
            }
            case Frames.ERROR -> fragments.drop(stream);
            case REQUEST_N -> {}
            default -> throw new MalformedMessageException("a Binder driver serves only request-response");
        }
    }

    private void checkSetup(ByteBuf frame, int stream) {
        int data = Frames.setupData(frame.nioBuffer(), 0, frame.readableBytes());
        require(stream == 0, "SETUP belongs to stream 0");
        require((frame.getByte(5) & FLAG_RESUME) == 0, "a Binder driver does not resume connections");
        FragmentAssembler.afterMetadata(frame, data);
        frame.setInt(INTERVAL, Math.max(MIN_INTERVAL_MILLIS, frame.getInt(INTERVAL)));
        setUp = true;
        channel.attr(HEARD_NANOS).set(System.nanoTime());
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new MalformedMessageException(otherwise);
        }
    }

    private void refuse(String reason) {
        refused = true;
        fragments.dropAll();
        ErrorFrameCloser.lingering(channel, Frames.CONNECTION_ERROR, reason);
    }

    @Override
    protected void handlerRemoved0(ChannelHandlerContext context) {
        fragments.dropAll();
        transit.release(evict);
    }
}
