package dev.binderemu.bench.internal;

import android.app.Application;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.bench.internal.echo.BoundEcho;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.app.AppIdentity;
import dev.binderemu.framework.internal.app.SimulatedAppThreads;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Installs two apps on a device: one that has {@link BoundEcho}, and one that binds to it from this JVM. */
final class EchoBindings implements AutoCloseable {
    private static final String SERVER = "bench.server";
    private static final String CLIENT = "bench.client";
    private static final String MANIFEST = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android">
              <application><service android:name="%s" android:exported="true"/></application>
            </manifest>
            """.formatted(BoundEcho.class.getName());

    private final ProcessState root;
    private final ProcessState client;
    private final IActivityManager manager;
    private final Context context;

    EchoBindings(DeviceHome home, String appJar) throws Exception {
        root = join(home, Process.ROOT_UID, Identity.ROOT);
        root.startThreadPool();
        manager = IActivityManager.Stub.asInterface(
                root.call(() -> ServiceManager.waitForService(IActivityManager.NAME)));
        install(SERVER, appJar);
        client = join(home, install(CLIENT, appJar), Identity.APP);
        CompletableFuture<Application> created = new CompletableFuture<>();
        SimulatedAppThreads.start(
                client,
                new AppIdentity(CLIENT, CLIENT, IActivityManager.SELF_STARTED),
                EchoBindings.class.getClassLoader(),
                created);
        context = created.join();
    }

    private static ProcessState join(DeviceHome home, int uid, String label) {
        String credential = home.ensureSecret()
                .issue(new Identity(home.nextPid(), uid, label))
                .token();
        return ProcessState.builder().home(home.path()).credential(credential).build();
    }

    private int install(String name, String appJar) throws RemoteException {
        return manager.install(MANIFEST.getBytes(StandardCharsets.UTF_8), "AndroidManifest.xml", appJar, name, "bench");
    }

    /** Returns when {@code onServiceConnected} has run on the client's main thread. */
    EchoConnection bind() {
        EchoConnection connection = new EchoConnection();
        Intent intent = new Intent().setClassName(SERVER, BoundEcho.class.getName());
        if (!context.bindService(intent, connection, Context.BIND_AUTO_CREATE)) {
            throw new IllegalStateException("the echo service is not installed");
        }
        connection.service();
        return connection;
    }

    /** Ends the service's process, so that the next bind needs a new one. */
    void stopServer() throws RemoteException {
        manager.forceStop(SERVER);
    }

    @Override
    public void close() {
        client.close();
        root.close();
    }

    /** Closing it unbinds. */
    final class EchoConnection implements ServiceConnection, AutoCloseable {
        private final CompletableFuture<IBinder> connected =
                new CompletableFuture<IBinder>().orTimeout(1, TimeUnit.MINUTES);

        IBinder service() {
            return connected.join();
        }

        @Override
        public void onServiceConnected(ComponentName name, IBinder service) {
            connected.complete(service);
        }

        @Override
        public void onServiceDisconnected(ComponentName name) {}

        @Override
        public void close() {
            context.unbindService(this);
        }
    }
}
