package dev.binderemu.system.grpc;

import static dev.binderemu.system.grpc.GrpcMethods.bytes;
import static dev.binderemu.system.grpc.GrpcMethods.text;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.binder.AndroidComponentAddress;
import io.grpc.binder.BinderChannelBuilder;
import io.grpc.binder.UntrustedSecurityPolicies;
import io.grpc.stub.ClientCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Whatever fails, a call of grpc-binder gives the right answer or a status, and never a wrong answer. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "Some runs wait for a deadline.")
class GrpcEveryFailureTest {
    private ManagedChannel channel;

    @BeforeEach
    void connect(BinderDevice device) {
        device.newAppFromText("""
                        <manifest xmlns:android="http://schemas.android.com/apk/res/android">
                          <application><service android:name="%s" android:exported="true"/></application>
                        </manifest>
                        """.formatted(GrpcServerService.class.getName()))
                .packageName(GrpcServerService.PACKAGE)
                .install();
        Context client = device.newAppFromText("<manifest><application/></manifest>")
                .packageName(GrpcServerService.CLIENT_PACKAGE)
                .install()
                .context();
        AndroidComponentAddress server = AndroidComponentAddress.forRemoteComponent(
                GrpcServerService.PACKAGE, GrpcServerService.class.getName());
        channel = BinderChannelBuilder.forAddress(server, client)
                .securityPolicy(UntrustedSecurityPolicies.untrustedPublic())
                .build();
    }

    @AfterEach
    void disconnect() {
        channel.shutdownNow();
    }

    private static CallOptions soon() {
        return CallOptions.DEFAULT.withDeadlineAfter(5, TimeUnit.SECONDS);
    }

    private static void endsWithAStatus(StatusRuntimeException failure) {
        System.out.println(failure.getMessage());
        assertThat(failure.getStatus().getCode())
                .isIn(Status.Code.UNAVAILABLE, Status.Code.INTERNAL, Status.Code.DEADLINE_EXCEEDED);
    }

    @EveryFailure
    void unary() {
        try {
            assertThat(text(ClientCalls.blockingUnaryCall(channel, GrpcMethods.ECHO, soon(), bytes("hello"))))
                    .isEqualTo("hello");
        } catch (StatusRuntimeException e) {
            endsWithAStatus(e);
        }
    }

    @EveryFailure
    void streaming() {
        List<String> replies = new ArrayList<>();
        try {
            ClientCalls.blockingServerStreamingCall(channel, GrpcMethods.COUNT, soon(), bytes(3))
                    .forEachRemaining(reply -> replies.add(text(reply)));
            assertThat(replies).hasSize(3);
        } catch (StatusRuntimeException e) {
            endsWithAStatus(e);
        }
        assertThat(replies).isEqualTo(List.of("1", "2", "3").subList(0, replies.size()));
    }
}
