package dev.binderemu.support.internal.net;

import dev.binderemu.driverclient.internal.transport.Frames;
import io.netty.channel.Channel;
import io.netty.util.AttributeKey;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Ends an RSocket connection for its client's fault, with an ERROR frame that says why. */
public final class ErrorFrameCloser {
    private static final AttributeKey<Boolean> CUT_OFF = AttributeKey.valueOf(ErrorFrameCloser.class, "cutOff");
    private static final int LINGER_SECONDS = 2;

    private ErrorFrameCloser() {}

    public static void now(Channel channel, String reason) {
        tell(channel, Frames.CONNECTION_ERROR, reason);
        channel.close();
    }

    /**
     * For a client that may still be sending. Closing on unread bytes would reset the connection, and it would never
     * see why. The caller discards what comes meanwhile.
     */
    public static void lingering(Channel channel, int errorCode, String reason) {
        tell(channel, errorCode, reason);
        Future<?> linger = channel.eventLoop().schedule(() -> channel.close(), LINGER_SECONDS, TimeUnit.SECONDS);
        channel.closeFuture().addListener(closed -> linger.cancel(false));
    }

    /** For a client that is past reading. */
    public static void wordless(Channel channel) {
        channel.attr(CUT_OFF).set(true);
        channel.close();
    }

    public static boolean wasSaidTo(Channel channel) {
        return channel.hasAttr(CUT_OFF);
    }

    private static void tell(Channel channel, int errorCode, String reason) {
        channel.attr(CUT_OFF).set(true);
        byte[] error = Frames.error(errorCode, reason);
        channel.writeAndFlush(channel.alloc().buffer().writeMedium(error.length).writeBytes(error));
    }
}
