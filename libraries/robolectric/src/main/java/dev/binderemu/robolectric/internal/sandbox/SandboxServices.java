package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.app.Application;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.Binder;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import dev.binderemu.robolectric.internal.bridge.ServiceHost;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Runs the services that the activity manager asks for, with Robolectric's framework around them. */
final class SandboxServices implements ServiceHost {
    private final AppProcess process;
    private final ClassLoader loader;
    private final Handler mainHandler = new Handler(Looper.getMainLooper());
    private final Executor mainExecutor = this::post;
    private final Map<Integer, Service> services = new ConcurrentHashMap<>();

    /** A service may wrap its base context, so the one that it was given is kept here. */
    private final Map<Integer, Context> contexts = new ConcurrentHashMap<>();

    SandboxServices(AppProcess process, ClassLoader loader) {
        this.process = process;
        this.loader = loader;
    }

    Executor mainExecutor() {
        return mainExecutor;
    }

    /** The main looper outlives the test, so what an earlier test's device sent late is dropped. */
    @Override
    public void post(Runnable work) {
        mainHandler.post(() -> {
            if (SandboxState.process() == process) {
                work.run();
            }
        });
    }

    @Override
    public Thread mainThread() {
        return mainHandler.getLooper().getThread();
    }

    /** Null for a service that the test has built by itself. */
    @Nullable
    Integer numberOf(Service service) {
        return services.entrySet().stream()
                .filter(entry -> entry.getValue() == service)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    @Override
    public void create(int number, String className) {
        Service service = call(
                "instantiate service " + className,
                () -> Class.forName(className, true, loader)
                        .asSubclass(Service.class)
                        .getDeclaredConstructor()
                        .newInstance());
        services.put(number, service);
        run("create service " + className, () -> {
            contexts.put(number, attach(service));
            service.onCreate();
        });
    }

    private static Context attach(Service service) throws ClassNotFoundException {
        Application application = RuntimeEnvironment.getApplication();
        Object thread = RuntimeEnvironment.getActivityThread();
        Context base = application.getBaseContext();
        Object apk = ReflectionHelpers.getField(base, "mPackageInfo");
        Context context = ReflectionHelpers.callStaticMethod(
                Class.forName("android.app.ContextImpl"),
                "createAppContext",
                ClassParameter.from(thread.getClass(), thread),
                ClassParameter.from(apk.getClass(), apk));
        ReflectionHelpers.callInstanceMethod(context, "setOuterContext", ClassParameter.from(Context.class, service));
        ReflectionHelpers.callInstanceMethod(
                Service.class,
                service,
                "attach",
                ClassParameter.from(Context.class, context),
                ClassParameter.from(thread.getClass(), thread),
                ClassParameter.from(String.class, service.getClass().getName()),
                ClassParameter.from(IBinder.class, new Binder()),
                ClassParameter.from(Application.class, application),
                ClassParameter.from(Object.class, null));
        return context;
    }

    @Override
    public @Nullable BridgedBinder bind(int number, NativeParcel intent) {
        IBinder binder =
                this.<@Nullable IBinder>deliver("bind to", number, IntentCodec.receive(intent), Service::onBind);
        return binder == null ? null : SandboxBinders.toDevice(binder);
    }

    @Override
    public void rebind(int number, NativeParcel intent) {
        deliver("bind to", number, IntentCodec.receive(intent), (service, received) -> {
            service.onRebind(received);
            return true;
        });
    }

    @Override
    public boolean unbind(int number, NativeParcel intent) {
        return deliver("unbind to", number, IntentCodec.receive(intent), Service::onUnbind);
    }

    @Override
    public int start(int number, @Nullable NativeParcel intent, int flags, int startId) {
        int mode = deliver(
                "start",
                number,
                intent == null ? null : IntentCodec.receive(intent),
                (service, received) -> service.onStartCommand(received, flags, startId));
        finishWrites();
        return mode;
    }

    @Override
    public void destroy(int number) {
        Service service = requireNonNull(services.get(number));
        run("stop service " + service, service::onDestroy);
        services.remove(number);
        finishWrites();
        // As on Android, an unbind that onDestroy has posted comes first.
        post(() -> Shadow.<DeviceContextShadow>extract(contexts.remove(number))
                .unbindLeaked("Service " + service.getClass().getName()));
    }

    /** Android stores what {@code SharedPreferences.apply} has queued at the same two points. */
    private static void finishWrites() {
        run(
                "store preferences",
                () -> ReflectionHelpers.callStaticMethod(Class.forName("android.app.QueuedWork"), "waitToFinish"));
    }

    private <T extends @Nullable Object> T deliver(
            String verb, int number, @Nullable Intent intent, BiFunction<Service, Intent, T> callback) {
        Service service = requireNonNull(services.get(number));
        return SandboxServices.<T>call(
                verb + " service " + service.getClass().getName() + " with " + intent,
                () -> callback.apply(service, intent));
    }

    private static void run(String deed, DeviceExceptions.Action action) {
        call(deed, () -> {
            action.run();
            return true;
        });
    }

    private static <T extends @Nullable Object> T call(String deed, Callable<T> callback) {
        try {
            return callback.call();
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException ? requireNonNull(e.getCause()) : e;
            throw new RuntimeException("Unable to " + deed + ": " + cause, cause);
        }
    }
}
