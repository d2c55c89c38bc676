package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Application;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Log;
import dev.binderemu.framework.internal.AppPackageManager;
import dev.binderemu.framework.internal.AttachResult;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IPackageManager;
import dev.binderemu.runtime.ProcessState;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One process of an installed app: what all of its contexts and components share. */
public final class LoadedApp {
    private static final Map<ProcessState, String> PACKAGES = Collections.synchronizedMap(new WeakHashMap<>());

    private final ProcessState process;
    private final IActivityManager manager;
    private final ClassLoader loader;
    private final Handler mainHandler = new Handler(requireNonNull(Looper.myLooper()));
    private final ApplicationThread thread = new ApplicationThread(this);
    private final AttachResult attached;
    private final PackageManager packageManager;
    private final AppContext baseContext;
    private final String processName;
    private final HostedProviders hostedProviders = new HostedProviders(this);
    private final AcquiredProviders acquiredProviders = new AcquiredProviders(this);
    private final AtomicBoolean crashReported = new AtomicBoolean();
    private volatile @Nullable Application application;

    /**
     * Attaches the current process, whose main thread this must be. Whatever the manager asks for meanwhile waits in
     * the main looper's queue.
     */
    LoadedApp(AppIdentity identity, ClassLoader loader) {
        this.process = ProcessState.self();
        this.loader = loader;
        this.manager = IActivityManager.Stub.asInterface(ServiceManager.waitForService(IActivityManager.NAME));
        this.attached = SystemCall.get(() -> manager.attachApplication(
                thread, identity.packageName(), identity.processName(), identity.startToken(), isDebugged()));
        this.packageManager =
                new AppPackageManager(IPackageManager.Stub.asInterface(attached.packages), info().packageName);
        this.baseContext = new AppContext(this);
        this.processName = identity.processName();
        PACKAGES.put(process, info().packageName);
        // An app cannot attach again, so it ends with the manager, as Android's apps end with the system server.
        try {
            manager.asBinder().linkToDeath(this::exit, 0);
        } catch (RemoteException e) {
            throw e.rethrowFromSystemServer();
        }
    }

    /** Asking for the JVM's options takes longer than the rest of the start, so this looks for the agent's thread. */
    private static boolean isDebugged() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] threads = new Thread[root.activeCount()];
        int count = root.enumerate(threads, false);
        return Arrays.stream(threads, 0, count).anyMatch(each -> each.getName().startsWith("JDWP"));
    }

    /** Makes the {@link Application} and the providers, and then runs the application's {@code onCreate}. */
    Application createApplication() {
        MainThreadWatchdog.start(this, Duration.ofMillis(attached.notRespondingMillis));
        String name = requireNonNullElse(info().className, Application.class.getName());
        Application created = instantiate(Application.class, name, "application " + name);
        baseContext.setOwner(created);
        created.attach(baseContext);
        application = created;
        // None is published until all have been created.
        Arrays.stream(attached.providers).forEach(hostedProviders::install);
        Arrays.stream(attached.providers).forEach(hostedProviders::publish);
        run("Unable to create application " + name, created::onCreate);
        return created;
    }

    <T> T instantiate(Class<T> type, String className, String what) {
        try {
            return Class.forName(className, true, loader)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            Throwable cause = e instanceof InvocationTargetException ? requireNonNull(e.getCause()) : e;
            throw new RuntimeException("Unable to instantiate " + what + ": " + cause, cause);
        }
    }

    /** Runs the app's code. What that throws is wrapped as Android wraps it, and goes on to crash the process. */
    static void run(String failure, Runnable callback) {
        call(failure, () -> {
            callback.run();
            return true;
        });
    }

    static <T extends @Nullable Object> T call(String failure, Supplier<T> callback) {
        try {
            return callback.get();
        } catch (Exception e) {
            throw new RuntimeException(failure + ": " + e, e);
        }
    }

    /** Only the first uncaught exception is the crash. The process ends whether or not the report gets through. */
    void reportCrash(Throwable thrown) {
        if (!crashReported.getAndSet(true) && !process.isClosed()) {
            String trace = Log.getStackTraceString(thrown);
            SystemCall.ifPossible(() -> manager.reportCrash(trace.substring(0, Math.min(trace.length(), 32_000))));
        }
    }

    void exit() {
        process.run(() -> Process.killProcess(process.pid()));
    }

    /** The app that a context belongs to, however it is wrapped. */
    public static LoadedApp of(Context context) {
        Context base = context;
        while (base instanceof ContextWrapper wrapper) {
            base = wrapper.getBaseContext();
        }
        if (base instanceof AppContext own) {
            return own.app();
        }
        throw new IllegalArgumentException(context + " is not the context of an installed app.");
    }

    public @Nullable IBinder peekService(Intent service) {
        return SystemCall.<@Nullable IBinder>get(() -> manager.peekService(service));
    }

    /** The package of the calling thread's process. */
    public static String currentPackage() {
        String name = PACKAGES.get(ProcessState.self());
        if (name == null) {
            throw new IllegalStateException(
                    "Failed to resolve AttributionSource: this process is not an installed app.");
        }
        return name;
    }

    public AcquiredProviders acquiredProviders() {
        return acquiredProviders;
    }

    HostedProviders hostedProviders() {
        return hostedProviders;
    }

    boolean isProcessOf(ComponentInfo component) {
        return component.applicationInfo.uid == process.uid() && component.processName.equals(processName);
    }

    /** A test's thread belongs to another process than the context that it uses. */
    @SuppressWarnings("NullAway") // The result is null only if the work's is.
    <T extends @Nullable Object> T onOwnThread(Supplier<T> work) {
        if (ProcessState.self() == process) {
            return work.get();
        }
        AtomicReference<T> result = new AtomicReference<>();
        process.run(() -> result.set(work.get()));
        return result.get();
    }

    /** The application, or the context behind it while there is none yet. */
    Context outerContext() {
        return requireNonNullElse(application, baseContext);
    }

    /** The context behind the application. */
    Context baseContext() {
        return baseContext;
    }

    ProcessState process() {
        return process;
    }

    IActivityManager manager() {
        return manager;
    }

    ApplicationInfo info() {
        return attached.application;
    }

    PackageManager packageManager() {
        return packageManager;
    }

    ClassLoader loader() {
        return loader;
    }

    Handler mainHandler() {
        return mainHandler;
    }

    /** Null until the application has been attached, as on Android. */
    @Nullable
    Application application() {
        return application;
    }
}
