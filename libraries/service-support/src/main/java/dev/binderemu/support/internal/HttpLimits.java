package dev.binderemu.support.internal;

import dev.binderemu.support.internal.net.DescriptorReserve;
import dev.binderemu.support.internal.net.TransientQuota;
import io.netty.channel.Channel;
import java.time.Duration;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerState;

/**
 * Limits a service's HTTP connections. With one too many, the one that has gone longest without a request is closed.
 * Reactor Netty's own limit closes the newest, so a few idle clients could keep everyone else out.
 */
final class HttpLimits implements NettyServerCustomizer {
    private final Duration idle;
    private final TransientQuota<Channel> open;

    HttpLimits(int connections, Duration idle) {
        this.idle = idle;
        this.open =
                TransientQuota.ofConnections(connections, "too many connections", (idlest, unsaid) -> idlest.close());
    }

    @Override
    public HttpServer apply(HttpServer server) {
        return server.idleTimeout(idle)
                .readTimeout(idle)
                .doOnChannelInit((observer, channel, remote) -> arrived(channel))
                .childObserve((connection, state) -> {
                    if (state == HttpServerState.REQUEST_RECEIVED) {
                        used(connection.channel());
                    }
                });
    }

    private synchronized void arrived(Channel channel) {
        if (channel.pipeline().get(NettyPipeline.HttpTrafficHandler) != null) {
            channel.pipeline().addBefore(NettyPipeline.HttpTrafficHandler, null, new PipelineLimit());
        }
        DescriptorReserve.opened();
        open.hold(channel, 1);
        channel.closeFuture().addListener(closed -> forget(channel));
    }

    private synchronized void used(Channel channel) {
        PipelineLimit pipelined = channel.pipeline().get(PipelineLimit.class);
        if (pipelined != null) {
            pipelined.requestBegun();
        }
        if (open.release(channel)) {
            open.hold(channel, 1);
        }
    }

    private synchronized void forget(Channel channel) {
        open.release(channel);
    }
}
