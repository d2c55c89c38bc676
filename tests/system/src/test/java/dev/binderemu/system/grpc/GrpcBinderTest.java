package dev.binderemu.system.grpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.InstalledApp;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The published grpc-binder between two installed apps, each in a JVM of its own. The tests share the apps. */
class GrpcBinderTest {
    private static final String KEY = "the server's key";

    private static BinderDevice device;
    private static InstalledApp server;
    private static InstalledApp clientApp;
    private static Context tester;
    private static IGrpcCaller client;

    @BeforeAll
    static void install() {
        device = BinderDevice.start();
        server = install(GrpcServerService.PACKAGE, GrpcServerService.class, KEY);
        tester = device.newAppFromText("<manifest package='test.grpc.tester'><application/></manifest>")
                .install()
                .context();
        client = startClient(KEY);
    }

    @AfterAll
    static void stop() {
        device.close();
    }

    private static InstalledApp install(String name, Class<?> service, String key) {
        return device.newAppFromText("""
                        <manifest xmlns:android="http://schemas.android.com/apk/res/android">
                          <application><service android:name="%s" android:exported="true"/></application>
                        </manifest>
                        """.formatted(service.getName()))
                .packageName(name)
                .signingKey(key)
                .jvmOption("-XX:TieredStopAtLevel=1")
                .install();
    }

    private static IGrpcCaller startClient(String key) {
        clientApp = install(GrpcServerService.CLIENT_PACKAGE, GrpcClientService.class, key);
        CompletableFuture<IBinder> connected = new CompletableFuture<>();
        ServiceConnection connection = new ServiceConnection() {
            @Override
            public void onServiceConnected(ComponentName name, IBinder service) {
                connected.complete(service);
            }

            @Override
            public void onServiceDisconnected(ComponentName name) {}
        };
        Intent intent = new Intent().setClassName(GrpcServerService.CLIENT_PACKAGE, GrpcClientService.class.getName());
        assertThat(tester.bindService(intent, connection, Context.BIND_AUTO_CREATE))
                .isTrue();
        return IGrpcCaller.Stub.asInterface(
                connected.orTimeout(1, TimeUnit.MINUTES).join());
    }

    private static long serverJvm() throws RemoteException {
        return Long.parseLong(client.unary(GrpcMethods.HOST_PID.getFullMethodName(), ""));
    }

    @Test
    void aUnaryCallCrossesBetweenTwoJvms() throws RemoteException {
        assertThat(client.unary(GrpcMethods.ECHO.getFullMethodName(), "grüß dich"))
                .isEqualTo("grüß dich");
        assertThat(List.of(ProcessHandle.current().pid(), client.hostPid(), serverJvm()))
                .doesNotHaveDuplicates();
    }

    @Test
    void streamsKeepTheirOrderInBothDirections() throws RemoteException {
        assertThat(client.count(500))
                .isEqualTo(
                        IntStream.rangeClosed(1, 500).mapToObj(String::valueOf).toList());
        assertThat(client.converse(List.of("one", "two", "three"))).containsExactly("ONE", "TWO", "THREE");
        assertThat(client.awaitEndOfStream()).isEqualTo("OK");
    }

    @Test
    void aMessageOfThreeTimesTheBufferGoesThereAndBack() throws RemoteException {
        assertThat(client.echo(3 << 20)).isTrue();
    }

    @Test
    void theSamePackageWithAnotherSignatureIsRefused() throws RemoteException {
        String signed = GrpcMethods.SIGNED_ECHO.getFullMethodName();
        assertThat(client.unary(signed, "let in")).isEqualTo("let in");

        reinstallClient("another key");
        try {
            assertThatIllegalStateException()
                    .isThrownBy(() -> client.unary(signed, "let in"))
                    .withMessageContaining("PERMISSION_DENIED")
                    .withMessageContaining("signature");
            assertThat(client.unary(GrpcMethods.ECHO.getFullMethodName(), "open"))
                    .isEqualTo("open");
        } finally {
            reinstallClient(KEY);
        }
    }

    private static void reinstallClient(String key) {
        clientApp.uninstall();
        client = startClient(key);
    }

    @Test
    void aKillEndsTheOpenStreamAndTheChannelReconnects() throws RemoteException {
        long first = serverJvm();
        client.openStream();

        server.awaitProcess(GrpcServerService.PACKAGE).kill();

        assertThat(client.awaitEndOfStream()).isEqualTo("UNAVAILABLE");
        assertThat(serverJvm()).isNotEqualTo(first);
    }
}
