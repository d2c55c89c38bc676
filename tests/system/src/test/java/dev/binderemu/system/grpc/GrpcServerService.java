package dev.binderemu.system.grpc;

import static dev.binderemu.system.grpc.GrpcMethods.bytes;
import static dev.binderemu.system.grpc.GrpcMethods.text;

import android.app.Service;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.Signature;
import android.os.IBinder;
import io.grpc.Server;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.binder.AndroidComponentAddress;
import io.grpc.binder.BinderServerBuilder;
import io.grpc.binder.IBinderReceiver;
import io.grpc.binder.SecurityPolicies;
import io.grpc.binder.SecurityPolicy;
import io.grpc.binder.ServerSecurityPolicy;
import io.grpc.binder.UntrustedSecurityPolicies;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A gRPC server with one service for everyone, and one for the client app if it has this app's signature. */
public final class GrpcServerService extends Service {
    static final String PACKAGE = "test.grpc.server";
    static final String CLIENT_PACKAGE = "test.grpc.client";

    private final IBinderReceiver receiver = new IBinderReceiver();
    private Server server;

    @Override
    public void onCreate() {
        try {
            server = BinderServerBuilder.forAddress(AndroidComponentAddress.forContext(this), receiver)
                    .securityPolicy(ServerSecurityPolicy.newBuilder()
                            .servicePolicy(GrpcMethods.OPEN, UntrustedSecurityPolicies.untrustedPublic())
                            .servicePolicy(GrpcMethods.SIGNED, clientWithOwnSignature())
                            .build())
                    .addService(ServerServiceDefinition.builder(GrpcMethods.OPEN)
                            .addMethod(GrpcMethods.ECHO, unary(request -> request))
                            .addMethod(
                                    GrpcMethods.HOST_PID,
                                    unary(request ->
                                            bytes(ProcessHandle.current().pid())))
                            .addMethod(GrpcMethods.COUNT, ServerCalls.asyncServerStreamingCall(this::count))
                            .addMethod(GrpcMethods.SHOUT, ServerCalls.asyncBidiStreamingCall(Shouter::new))
                            .build())
                    .addService(ServerServiceDefinition.builder(GrpcMethods.SIGNED)
                            .addMethod(GrpcMethods.SIGNED_ECHO, unary(request -> request))
                            .build())
                    .build()
                    .start();
        } catch (IOException | PackageManager.NameNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private SecurityPolicy clientWithOwnSignature() throws PackageManager.NameNotFoundException {
        Signature own = getPackageManager()
                .getPackageInfo(PACKAGE, PackageManager.GET_SIGNING_CERTIFICATES)
                .signingInfo
                .getApkContentsSigners()[0];
        return SecurityPolicies.hasSignature(getPackageManager(), CLIENT_PACKAGE, own);
    }

    private static ServerCallHandler<byte[], byte[]> unary(UnaryOperator<byte[]> answer) {
        return ServerCalls.asyncUnaryCall((request, replies) -> {
            replies.onNext(answer.apply(request));
            replies.onCompleted();
        });
    }

    private void count(byte[] request, StreamObserver<byte[]> replies) {
        for (int number = 1; number <= Integer.parseInt(text(request)); number++) {
            replies.onNext(bytes(number));
        }
        replies.onCompleted();
    }

    private record Shouter(StreamObserver<byte[]> replies) implements StreamObserver<byte[]> {
        @Override
        public void onNext(byte[] word) {
            replies.onNext(bytes(text(word).toUpperCase(Locale.ROOT)));
        }

        @Override
        public void onError(Throwable cancelled) {}

        @Override
        public void onCompleted() {
            replies.onCompleted();
        }
    }

    @Override
    public IBinder onBind(Intent intent) {
        return receiver.get();
    }

    @Override
    public void onDestroy() {
        server.shutdownNow();
    }
}
