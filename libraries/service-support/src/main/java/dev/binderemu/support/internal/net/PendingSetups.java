package dev.binderemu.support.internal.net;

import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The RSocket connections whose SETUP has not been accepted yet. Few may wait, and none for long. Thread-safe. */
public final class PendingSetups {
    private final TransientQuota<Channel> waiting;
    private final Duration time;
    private final String whenLate;

    /**
     * @param whenFull what the oldest is told when it has to make way
     * @param whenLate what one is told whose time is up
     */
    public PendingSetups(long places, String whenFull, Duration time, String whenLate) {
        this.waiting = TransientQuota.ofConnections(places, whenFull, ErrorFrameCloser::now);
        this.time = time;
        this.whenLate = whenLate;
    }

    /** Comes before a TLS handshake, so that one counts as waiting too. */
    public synchronized void enter(Channel channel) {
        Future<?> timer = channel.eventLoop().schedule(() -> expire(channel), time.toMillis(), TimeUnit.MILLISECONDS);
        channel.closeFuture().addListener(closed -> {
            timer.cancel(false);
            leave(channel);
        });
        DescriptorReserve.opened();
        waiting.hold(channel, 1);
    }

    /** Returns whether it was still waiting. */
    public synchronized boolean leave(Channel channel) {
        return waiting.release(channel);
    }

    private void expire(Channel channel) {
        if (leave(channel)) {
            ErrorFrameCloser.now(channel, whenLate);
        }
    }
}
