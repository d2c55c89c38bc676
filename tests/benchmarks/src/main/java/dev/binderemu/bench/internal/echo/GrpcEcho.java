package dev.binderemu.bench.internal.echo;

import io.grpc.CallOptions;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.Callable;

/** A blocking unary call with gRPC's default settings. The bytes go as they are, which spares it Protobuf. */
final class GrpcEcho implements EchoStack {
    private static final MethodDescriptor<byte[], byte[]> METHOD = MethodDescriptor.newBuilder(new Raw(), new Raw())
            .setType(MethodDescriptor.MethodType.UNARY)
            .setFullMethodName("Echo/echo")
            .build();

    @Override
    public String serve(String via) throws IOException {
        ServerServiceDefinition service = ServerServiceDefinition.builder("Echo")
                .addMethod(METHOD, ServerCalls.asyncUnaryCall((payload, response) -> {
                    response.onNext(payload);
                    response.onCompleted();
                }))
                .build();
        Server server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(service)
                .build()
                .start();
        return String.valueOf(server.getPort());
    }

    @Override
    public Callable<Echo> connect(String address) {
        // With android.app.Application on the class path, gRPC takes this for Android and finds no transport itself.
        ManagedChannel channel = NettyChannelBuilder.forAddress(
                        InetAddress.getLoopbackAddress().getHostAddress(),
                        Integer.parseInt(address),
                        InsecureChannelCredentials.create())
                .proxyDetector(target -> null)
                .build();
        return () -> payload -> ClientCalls.blockingUnaryCall(channel, METHOD, CallOptions.DEFAULT, payload);
    }

    private static final class Raw implements MethodDescriptor.Marshaller<byte[]> {
        @Override
        public InputStream stream(byte[] payload) {
            return new ByteArrayInputStream(payload);
        }

        @Override
        public byte[] parse(InputStream message) {
            try {
                byte[] payload = new byte[message.available()];
                message.readNBytes(payload, 0, payload.length);
                return payload;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
