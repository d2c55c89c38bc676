package dev.binderemu.zygote.internal.boot;

import dev.binderemu.support.internal.net.ServerTls;
import io.rsocket.SocketAcceptor;
import io.rsocket.core.RSocketServer;
import io.rsocket.frame.FrameLengthCodec;
import io.rsocket.transport.netty.server.TcpServerTransport;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.rsocket.netty.NettyRSocketServer;
import org.springframework.boot.rsocket.server.RSocketServerFactory;
import reactor.netty.tcp.TcpServer;

/** Makes the zygote's RSocket server. Boot's own factory has no way to put anything before the first frame. */
record GuardedServerFactory(
        InetSocketAddress address, @Nullable ServerTls tls, SecretCheck rootOnly) implements RSocketServerFactory {

    @Override
    public NettyRSocketServer create(SocketAcceptor routes) {
        TcpServer tcp = rootOnly.guard(TcpServer.create().bindAddress(() -> address));
        ServerTls secured = tls;
        if (secured != null) {
            tcp = tcp.secure(spec -> spec.sslContext(secured.context()));
        }
        RSocketServer server = RSocketServer.create(routes)
                .maxTimeToFirstFrame(rootOnly.setupTime().multipliedBy(2))
                .maxInboundPayloadSize(FrameLengthCodec.FRAME_LENGTH_MASK);
        return new NettyRSocketServer(server.bind(TcpServerTransport.create(tcp)), null);
    }
}
