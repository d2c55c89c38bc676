package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.support.internal.net.PendingSetups;
import dev.binderemu.support.internal.net.TransientQuota;
import io.netty.channel.Channel;
import io.netty.channel.ChannelConfig;
import io.netty.channel.ChannelOption;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.socket.nio.NioChannelOption;
import java.time.Duration;
import jdk.net.ExtendedSocketOptions;
import reactor.netty.Connection;

/** Holds the TCP connections to their limits. Only the event loop uses it. */
final class ConnectionLimiter {
    private static final int PROBES = 3;
    private static final int MAX_SILENCE_SECONDS = 65_000;

    private final Limits limits;
    private final PendingSetups pendingSetups;
    private final TransientQuota<Runnable> transit;

    ConnectionLimiter(Limits limits) {
        this.limits = limits;
        this.pendingSetups = new PendingSetups(
                limits.get(Limit.NEW_CONNECTIONS),
                limits.reached(Limit.NEW_CONNECTIONS),
                Duration.ofSeconds(limits.atMost(Limit.SETUP_SECONDS, Integer.MAX_VALUE)),
                limits.reached(Limit.SETUP_SECONDS));
        this.transit = new TransientQuota<>(limits.get(Limit.TRANSIT_BYTES), Runnable::run);
    }

    /** Before a TLS handshake. */
    void arrived(Channel channel) {
        probeWhenSilent(channel.config());
        pendingSetups.enter(channel);
    }

    void guard(Connection connection) {
        connection.addHandlerLast(new UnsentBytes(connection.channel(), limits, transit));
        connection.addHandlerLast(new FrameFilter(connection.channel(), limits, transit));
    }

    void admitted(Channel channel) {
        pendingSetups.leave(channel);
    }

    /**
     * A client chooses RSocket's keepalive, and may choose none. TCP's is answered by its kernel, so it finds a host
     * that has vanished and spares a process that is frozen. A channel ignores the other transport's options.
     */
    private void probeWhenSilent(ChannelConfig socket) {
        int silence = limits.atMost(Limit.SILENCE_SECONDS, MAX_SILENCE_SECONDS);
        int interval = Math.max(1, silence / (2 * PROBES));
        int idle = Math.max(1, silence - PROBES * interval);
        socket.setOption(ChannelOption.SO_KEEPALIVE, true);
        socket.setOption(EpollChannelOption.TCP_KEEPIDLE, idle);
        socket.setOption(EpollChannelOption.TCP_KEEPINTVL, interval);
        socket.setOption(EpollChannelOption.TCP_KEEPCNT, PROBES);
        socket.setOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPIDLE), idle);
        socket.setOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPINTERVAL), interval);
        socket.setOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPCOUNT), PROBES);
    }
}
