package dev.binderemu.zygote.internal.boot;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.support.internal.net.DescriptorReserve;
import dev.binderemu.support.internal.net.ErrorFrameCloser;
import dev.binderemu.support.internal.net.PendingSetups;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.rsocket.frame.FrameHeaderCodec;
import io.rsocket.frame.FrameLengthCodec;
import io.rsocket.frame.FrameType;
import io.rsocket.frame.SetupFrameCodec;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.springframework.util.StringUtils;
import reactor.netty.tcp.TcpServer;

/**
 * Stands before RSocket, which sees no byte of a connection until its SETUP frame has shown the device's secret.
 * Strangers are counted apart from those that have, so they cannot use up root's connections.
 */
final class SecretCheck {
    private static final int PREFIX_BYTES = FrameLengthCodec.FRAME_LENGTH_SIZE;

    private final DeviceSecret secret;
    private final PendingSetups pendingSetups;
    private final Duration setupTime;
    private final int connections;
    private final Semaphore places;

    SecretCheck(DeviceSecret secret, int connections, int newConnections, Duration setupTime) {
        this.secret = secret;
        this.setupTime = setupTime;
        this.connections = connections;
        this.places = new Semaphore(connections);
        this.pendingSetups = new PendingSetups(
                newConnections,
                reached(newConnections + " connections that have not shown the secret", "max-new-connections"),
                setupTime,
                reached(setupTime.toMillis() + " ms to show the secret", "setup-timeout"));
    }

    private static String reached(String limit, String setting) {
        return "The zygote has its limit of " + limit + " (binder.zygote." + setting + ").";
    }

    Duration setupTime() {
        return setupTime;
    }

    TcpServer guard(TcpServer server) {
        return server.doOnChannelInit((observer, channel, remote) -> pendingSetups.enter(channel))
                .doOnConnection(connection -> connection.addHandlerLast(new SetupDecoder()));
    }

    private boolean showsSecret(ByteBuf frame) {
        try {
            return FrameHeaderCodec.nativeFrameType(frame) == FrameType.SETUP
                    && secret.matches(SetupFrameCodec.data(frame).toString(StandardCharsets.UTF_8));
        } catch (IndexOutOfBoundsException | IllegalArgumentException malformed) {
            return false;
        }
    }

    /** Holds a connection's first bytes back. Once it is let in, they are passed on as this leaves the pipeline. */
    private final class SetupDecoder extends ByteToMessageDecoder {
        private boolean refused;

        @Override
        protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
            if (!refused && in.readableBytes() >= PREFIX_BYTES) {
                int length = in.getUnsignedMedium(in.readerIndex());
                try {
                    Frames.checkSetupLength(length);
                    if (in.readableBytes() >= PREFIX_BYTES + length) {
                        judge(context, in.slice(in.readerIndex() + PREFIX_BYTES, length));
                    }
                } catch (MalformedMessageException e) {
                    refuse(context.channel(), StringUtils.capitalize(e.getMessage() + "."));
                }
            }
            if (refused) {
                in.skipBytes(in.readableBytes());
            }
        }

        private void judge(ChannelHandlerContext context, ByteBuf setup) {
            Channel channel = context.channel();
            if (!showsSecret(setup)) {
                refuse(channel, "Only the holder of the device's secret may use its zygote.");
            } else if (connections - places.availablePermits() >= DescriptorReserve.share()) {
                refuse(channel, "The zygote cannot take a connection: " + DescriptorReserve.refusal() + ".");
            } else if (!places.tryAcquire()) {
                refuse(channel, reached(connections + " connections", "max-connections"));
            } else {
                channel.closeFuture().addListener(closed -> places.release());
                pendingSetups.leave(channel);
                context.pipeline().remove(this);
            }
        }

        private void refuse(Channel channel, String reason) {
            refused = true;
            ErrorFrameCloser.lingering(channel, Frames.REJECTED_SETUP, reason);
        }
    }
}
