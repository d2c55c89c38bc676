package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;

import android.app.Service;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.framework.internal.AttachResult;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.app.WarmUpStep;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A waiting JVM plays an installed app's first moments: it attaches, and has a service created, bound and started. */
public final class AppWarmUp implements WarmUpStep {
    private static final String PACKAGE = "dev.binderemu.warmup";
    private static final int PATIENCE_SECONDS = 2;

    /** The watchdog holds the played app for this long. */
    private static final int NOT_RESPONDING_MILLIS = 100;

    /** The service that is played. */
    public static final class EmptyService extends Service {
        @Override
        public IBinder onBind(Intent intent) {
            return new Binder();
        }
    }

    @Override
    public void play(ProcessState server, ProcessState client) {
        ScriptedManager manager = new ScriptedManager();
        server.run(() -> ServiceManager.addService(IActivityManager.NAME, manager));
        SimulatedAppThreads.start(
                client,
                new AppIdentity(PACKAGE, PACKAGE, IActivityManager.SELF_STARTED),
                AppWarmUp.class.getClassLoader(),
                new CompletableFuture<>());
        try {
            if (!manager.unanswered.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("The played app does not answer.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Knows the first two methods of {@link IActivityManager}, and lets any other call pass. */
    private static final class ScriptedManager extends Binder {
        private static final int ATTACH_APPLICATION = FIRST_CALL_TRANSACTION;
        private static final int FINISH_CALL = FIRST_CALL_TRANSACTION + 1;

        final CountDownLatch unanswered = new CountDownLatch(3);

        @Override
        protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
            requireNonNull(reply).writeNoException();
            if (code == ATTACH_APPLICATION) {
                data.enforceInterface(IActivityManager.DESCRIPTOR);
                reply.writeTypedObject(attach(IApplicationThread.Stub.asInterface(data.readStrongBinder())), 0);
            } else if (code == FINISH_CALL) {
                unanswered.countDown();
            }
            return true;
        }

        private AttachResult attach(IApplicationThread app) throws RemoteException {
            AttachResult result = new AttachResult();
            result.application = new ApplicationInfo();
            result.application.packageName = PACKAGE;
            result.packages = new Binder();
            result.providers = new ProviderInfo[0];
            result.notRespondingMillis = NOT_RESPONDING_MILLIS;

            ServiceInfo service = new ServiceInfo();
            service.name = EmptyService.class.getName();
            service.applicationInfo = result.application;
            Intent intent = new Intent(PACKAGE).setClassName(PACKAGE, service.name);
            app.createService(1, 1, service);
            app.bindService(2, 1, intent);
            app.startService(3, 1, intent, 0, 1);
            return result;
        }
    }
}
