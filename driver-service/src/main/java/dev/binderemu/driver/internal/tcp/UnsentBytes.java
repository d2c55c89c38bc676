package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.support.internal.net.ErrorFrameCloser;
import dev.binderemu.support.internal.net.TransientQuota;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what a socket would not take. A client that is past reading cannot be told, so the log says why it goes. */
final class UnsentBytes extends ChannelOutboundHandlerAdapter {
    private static final Logger log = LoggerFactory.getLogger(UnsentBytes.class);
    private static final int BYTES_PER_WRITE = 512;

    private final Channel channel;
    private final Limits limits;
    private final TransientQuota<Runnable> transit;
    private final Runnable evict = () -> close(Limit.TRANSIT_BYTES);
    private long bytes;

    UnsentBytes(Channel channel, Limits limits, TransientQuota<Runnable> transit) {
        this.channel = channel;
        this.limits = limits;
        this.transit = transit;
    }

    @Override
    public void write(ChannelHandlerContext context, Object frame, ChannelPromise written) {
        int size = BYTES_PER_WRITE + ((ByteBuf) frame).readableBytes();
        if (!context.writeAndFlush(frame, written).isDone()) {
            written.addListener(done -> add(-size));
            add(size);
        }
    }

    @Override
    public void flush(ChannelHandlerContext context) {
        // Each write has flushed.
    }

    private void add(int size) {
        bytes += size;
        if (bytes == 0 || !channel.isActive()) {
            transit.release(evict);
        } else if (bytes > limits.get(Limit.UNSENT_BYTES)) {
            close(Limit.UNSENT_BYTES);
        } else {
            transit.hold(evict, bytes);
        }
    }

    private void close(Limit limit) {
        log.warn("Closing {}: {}", channel.remoteAddress(), limits.reached(limit));
        ErrorFrameCloser.wordless(channel);
    }
}
