package dev.binderemu.driver.internal.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.rsocket.DuplexConnection;
import io.rsocket.RSocketErrorException;
import io.rsocket.frame.ErrorFrameCodec;
import io.rsocket.frame.FrameLengthCodec;
import java.net.SocketAddress;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.Connection;

/**
 * Writes each frame straight to the channel. The stock connection queues frames without bound and flushes them in a
 * later task; this one saves that step, and lets {@link UnsentBytes} count what a client has left unread.
 */
final class ChannelConnection implements DuplexConnection {

    private static final int PREFIX_BYTES = 3;
    /** Up to here, copying a frame behind its prefix is cheaper than a composite buffer. */
    private static final int SMALL_FRAME_BYTES = 4096;

    private final Connection connection;
    private final Channel channel;

    ChannelConnection(Connection connection) {
        this.connection = connection;
        this.channel = connection.channel();
    }

    @Override
    public void sendFrame(int streamId, ByteBuf frame) {
        if (channel.isActive()) {
            channel.writeAndFlush(prefixed(frame));
        } else {
            frame.release();
        }
    }

    @Override
    public void sendErrorAndClose(RSocketErrorException error) {
        channel.writeAndFlush(prefixed(ErrorFrameCodec.encode(alloc(), 0, error)))
                .addListener(ChannelFutureListener.CLOSE);
        // A peer that is past reading would keep the error, and so the connection, waiting for ever.
        channel.eventLoop().execute(this::dispose);
    }

    private ByteBuf prefixed(ByteBuf frame) {
        int length = frame.readableBytes();
        if (length > SMALL_FRAME_BYTES) {
            return FrameLengthCodec.encode(alloc(), length, frame);
        }
        ByteBuf copy =
                alloc().ioBuffer(PREFIX_BYTES + length).writeMedium(length).writeBytes(frame);
        frame.release();
        return copy;
    }

    @Override
    public Flux<ByteBuf> receive() {
        return connection.inbound().receive();
    }

    @Override
    public ByteBufAllocator alloc() {
        return channel.alloc();
    }

    @Override
    public SocketAddress remoteAddress() {
        return channel.remoteAddress();
    }

    @Override
    public Mono<Void> onClose() {
        return Mono.create(sink -> channel.closeFuture().addListener(closed -> sink.success()));
    }

    @Override
    public void dispose() {
        channel.close();
    }

    @Override
    public boolean isDisposed() {
        return !channel.isOpen();
    }
}
