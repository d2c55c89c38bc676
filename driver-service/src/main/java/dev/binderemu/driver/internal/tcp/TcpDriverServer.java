package dev.binderemu.driver.internal.tcp;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.host.ClientConnection;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.host.TransportEnd;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.support.internal.net.ErrorFrameCloser;
import dev.binderemu.support.internal.net.ServerTls;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.util.concurrent.ImmediateEventExecutor;
import io.rsocket.ConnectionSetupPayload;
import io.rsocket.DuplexConnection;
import io.rsocket.RSocket;
import io.rsocket.core.RSocketServer;
import io.rsocket.frame.decoder.PayloadDecoder;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.resources.LoopResources;
import reactor.netty.tcp.TcpServer;

/**
 * Listens for clients. All connections share one event loop: the driver has one lock anyway, and a request's thread
 * can then write to the connection that it wakes with no hand-off.
 */
public final class TcpDriverServer implements AutoCloseable {

    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(30);

    private final DriverHost host;
    private final ConnectionLimiter limiter;
    private final LoopResources loop = LoopResources.create("binder-driver-tcp", 1, true);
    /** Once closed it stays so, and closes a connection that was still being accepted. */
    private final ChannelGroup channels = new DefaultChannelGroup(ImmediateEventExecutor.INSTANCE, true);

    private final DisposableServer server;

    public TcpDriverServer(DriverHost host, InetSocketAddress address, @Nullable ServerTls tls) {
        this.host = host;
        this.limiter = new ConnectionLimiter(host.limits());
        TcpServer tcp = TcpServer.create()
                .runOn(loop)
                .bindAddress(() -> address)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .doOnChannelInit((observer, channel, remote) -> {
                    channels.add(channel);
                    limiter.arrived(channel);
                })
                .doOnConnection(this::serve);
        try {
            server = (tls == null ? tcp : tcp.secure(spec -> spec.sslContext(tls.context()))).bindNow();
        } catch (RuntimeException e) {
            stopLoop();
            throw e;
        }
    }

    public int port() {
        return server.port();
    }

    private void serve(reactor.netty.Connection channel) {
        limiter.guard(channel);
        DuplexConnection frames = new ChannelConnection(channel);
        RSocketServer.create((setup, requester) -> Mono.fromCallable(() -> accept(setup, frames, channel.channel())))
                .payloadDecoder(PayloadDecoder.ZERO_COPY)
                .maxTimeToFirstFrame(
                        Duration.ofSeconds(2L * host.limits().atMost(Limit.SETUP_SECONDS, Integer.MAX_VALUE)))
                .asConnectionAcceptor()
                .apply(frames)
                .then(Mono.<Void>never())
                .subscribe(channel.disposeSubscriber());
    }

    private RSocket accept(ConnectionSetupPayload setup, DuplexConnection frames, Channel channel) {
        if (!setup.dataMimeType().equals(FormFields.MIME_TYPE)) {
            throw new IllegalArgumentException(
                    "this is a Binder driver, whose data MIME type is " + FormFields.MIME_TYPE);
        }
        ClientConnection connection = host.connect(FormFields.parse(setup.getDataUtf8()), new TcpPeer(frames));
        limiter.admitted(channel);
        Duration lifetime = Duration.ofMillis(setup.keepAliveMaxLifetime());
        frames.onClose()
                .doOnTerminate(() -> connection.close(signOf(channel, lifetime)))
                .subscribe();
        return new DriverRSocket(connection);
    }

    private static RecentDeaths.Sign signOf(Channel closed, Duration lifetime) {
        if (ErrorFrameCloser.wasSaidTo(closed)) {
            return RecentDeaths.Sign.CUT_OFF;
        }
        // RSocket's clock has only whole milliseconds.
        Duration silence = Duration.ofNanos(
                        System.nanoTime() - closed.attr(FrameFilter.HEARD_NANOS).get())
                .plusMillis(1);
        return silence.compareTo(lifetime) >= 0 ? RecentDeaths.Sign.SILENT : RecentDeaths.Sign.CONNECTION_LOST;
    }

    private record TcpPeer(DuplexConnection frames) implements TransportEnd {
        @Override
        public Transport transport() {
            return Transport.TCP;
        }

        @Override
        public void hangUp() {
            frames.dispose();
        }
    }

    @Override
    public void close() {
        server.disposeNow(CLOSE_TIMEOUT);
        CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
        channels.close().addListener(done -> closed.complete(null));
        closed.join();
        stopLoop();
    }

    private void stopLoop() {
        loop.disposeLater(Duration.ZERO, CLOSE_TIMEOUT).block();
    }
}
