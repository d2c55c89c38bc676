package dev.binderemu.system.grpc;

import static dev.binderemu.system.grpc.GrpcMethods.bytes;
import static dev.binderemu.system.grpc.GrpcMethods.text;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import io.grpc.binder.AndroidComponentAddress;
import io.grpc.binder.BinderChannelBuilder;
import io.grpc.binder.UntrustedSecurityPolicies;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Holds one channel to {@link GrpcServerService}, and makes the calls that the test asks for. */
public final class GrpcClientService extends Service {
    private ManagedChannel channel;

    @Override
    public void onCreate() {
        AndroidComponentAddress server = AndroidComponentAddress.forRemoteComponent(
                GrpcServerService.PACKAGE, GrpcServerService.class.getName());
        channel = BinderChannelBuilder.forAddress(server, getApplicationContext())
                .securityPolicy(UntrustedSecurityPolicies.untrustedPublic())
                .build();
    }

    @Override
    public IBinder onBind(Intent intent) {
        return new ChannelCalls();
    }

    @Override
    public void onDestroy() {
        channel.shutdownNow();
    }

    private static CallOptions patiently() {
        return CallOptions.DEFAULT.withWaitForReady().withDeadlineAfter(1, TimeUnit.MINUTES);
    }

    private final class ChannelCalls extends IGrpcCaller.Stub {
        private volatile BlockingClientCall<byte[], byte[]> open;

        private byte[] call(MethodDescriptor<byte[], byte[]> method, byte[] request) {
            try {
                return ClientCalls.blockingUnaryCall(channel, method, patiently(), request);
            } catch (StatusRuntimeException e) {
                throw new IllegalStateException(e.getStatus().toString(), e);
            }
        }

        @Override
        public String unary(String method, String request) {
            return text(call(GrpcMethods.unary(method), bytes(request)));
        }

        @Override
        public boolean echo(int size) {
            byte[] message = new byte[size];
            new Random(size).nextBytes(message);
            return Arrays.equals(call(GrpcMethods.ECHO, message), message);
        }

        @Override
        public List<String> count(int upTo) {
            List<String> replies = new ArrayList<>();
            ClientCalls.blockingServerStreamingCall(channel, GrpcMethods.COUNT, patiently(), bytes(upTo))
                    .forEachRemaining(reply -> replies.add(text(reply)));
            return replies;
        }

        @Override
        public List<String> converse(List<String> words) {
            openStream();
            List<String> replies = words.stream().map(this::say).toList();
            open.halfClose();
            return replies;
        }

        @Override
        public void openStream() {
            open = ClientCalls.blockingBidiStreamingCall(channel, GrpcMethods.SHOUT, patiently());
            say("hello");
        }

        private String say(String word) {
            try {
                open.write(bytes(word));
                return text(open.read());
            } catch (InterruptedException | StatusException e) {
                throw new IllegalStateException(e.toString(), e);
            }
        }

        @Override
        public String awaitEndOfStream() {
            try {
                return open.read() == null ? Status.Code.OK.name() : "a further reply";
            } catch (InterruptedException | StatusException e) {
                return Status.fromThrowable(e).getCode().name();
            }
        }

        @Override
        public long hostPid() {
            return ProcessHandle.current().pid();
        }
    }
}
