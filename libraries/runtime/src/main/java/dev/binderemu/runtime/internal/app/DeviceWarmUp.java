package dev.binderemu.runtime.internal.app;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.os.IServiceCallback;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A waiting JVM plays an app's first moments: it joins a device, publishes a service and answers a call. It does so on
 * a private device, since the real one's counters, logs and traces would show calls that nobody made.
 */
public final class DeviceWarmUp {
    /** The private device's one context. */
    public static final String CONTEXT = "rehearsal";

    // One run links the code, and these many have it compiled. More would cost every app memory and gain little.
    private static final int RUNS = 8;
    private static final int CALLS_PER_RUN = 10;

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Specialization role;
    private final WarmUpStep further;
    private final Set<Thread> ownThreads = Thread.getAllStackTraces().keySet();

    DeviceWarmUp(Specialization role, WarmUpStep further) {
        this.role = role;
        this.further = further;
    }

    /** What a JVM that was started with {@link AppMain#REHEARSE} reads first: a new identity on that device. */
    public static Specialization roleOn(DeviceHome device) {
        int pid = device.nextPid();
        Identity actor = new Identity(pid, DeviceHome.freshUid(pid), Identity.APP);
        String credential = device.ensureSecret().issue(actor).token();
        List<String> arguments = List.of(device.path().toString());
        return new Specialization(credential, CONTEXT + pid, CONTEXT, "", AppMain.class.getName(), arguments, null);
    }

    /** Stops early when the zygote has an app for this JVM. Leaves that no output, thread, socket or mapping. */
    void run(InputStream zygote) {
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            for (int run = 0; run < RUNS && zygote.available() == 0; run++) {
                try {
                    play();
                } finally {
                    clearUp();
                }
            }
        } catch (IOException | RemoteException | ReflectiveOperationException | RuntimeException e) {
            // The app only starts more slowly.
        } finally {
            System.setErr(err);
        }
    }

    private void play() throws ReflectiveOperationException, RemoteException {
        MainMethod.find(role);
        try (ProcessState server = newProcess();
                ProcessState client = newProcess()) {
            server.startThreadPool();
            StartResult.accept(System.err);
            Binding binding = client.bind();
            try (binding) {
                for (int call = 0; call < CALLS_PER_RUN; call++) {
                    call(publish(server));
                }
            }
            further.play(server, client);
        }
    }

    private ProcessState newProcess() {
        DeviceHome device = new DeviceHome(Path.of(role.arguments().get(0)));
        return role.processOn(device).silenceTimeout(PATIENCE).build();
    }

    /** As when the current process waits for a service that the server is about to add. */
    private IBinder publish(ProcessState server) throws RemoteException {
        IServiceCallback waiter = new IServiceCallback.Stub() {
            @Override
            public void onRegistration(String name, IBinder service) {}
        };
        ServiceManager.registerForNotifications(role.name(), waiter);
        server.run(() -> ServiceManager.addService(role.name(), new Echo()));
        ServiceManager.unregisterForNotifications(role.name(), waiter);
        return requireNonNull(ServiceManager.getService(role.name()));
    }

    private static void call(IBinder echo) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeInterfaceToken(Echo.DESCRIPTOR);
            data.writeString(CONTEXT);
            echo.transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
            reply.readException();
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    /** Only a collection unmaps a file. One after each run also keeps the heap from touching new pages. */
    private void clearUp() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            for (Thread left; (left = leftoverThread()) != null && deadline - System.nanoTime() > 0; ) {
                TimeUnit.NANOSECONDS.timedJoin(left, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        System.gc();
    }

    /** The names tell the runtime's threads from any that an agent has started meanwhile. */
    private @Nullable Thread leftoverThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread ->
                        !ownThreads.contains(thread) && thread.getName().matches("[Bb]inder[:-].*"))
                .findAny()
                .orElse(null);
    }

    private static final class Echo extends Binder {
        static final String DESCRIPTOR = "dev.binderemu.IRehearsal";

        Echo() {
            super(DESCRIPTOR);
        }

        @Override
        protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) {
            data.enforceInterface(DESCRIPTOR);
            requireNonNull(reply).writeNoException();
            reply.writeString(data.readString());
            return true;
        }
    }
}
