package dev.binderemu.starter.internal.client;

import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.runtime.Binding;
import dev.binderemu.starter.BinderCallException;
import dev.binderemu.starter.internal.contract.ProxyHandler;
import dev.binderemu.starter.internal.device.RemoteService;
import dev.binderemu.starter.internal.observe.CallTimers;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;

/** Sends each call, once, to whichever object has the service's name at the time. */
final class ServiceProxy extends ProxyHandler {
    private final RemoteService service;
    private final Function<IBinder, Object> asInterface;
    private final Duration wait;
    private final CallTimers timers;
    private volatile @Nullable Bound bound;

    private record Bound(IBinder binder, Object typed) {}

    ServiceProxy(RemoteService service, Function<IBinder, Object> asInterface, Duration wait, CallTimers timers) {
        this.service = service;
        this.asInterface = asInterface;
        this.wait = wait;
        this.timers = timers;
    }

    @Override
    protected IBinder binder() throws RemoteException {
        return service.resolve(wait);
    }

    @Override
    protected Object identity() {
        return service;
    }

    @Override
    protected @Nullable Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        long start = System.nanoTime();
        Throwable thrown = null;
        try {
            return send(method, arguments);
        } catch (Throwable e) {
            thrown = e instanceof BinderCallException unchecked ? unchecked.getCause() : e;
            throw e;
        } finally {
            timers.finish(CallTimers.Side.CLIENT, service.name(), method.getName(), start, thrown);
        }
    }

    private @Nullable Object send(Method method, @Nullable Object[] arguments) throws Throwable {
        IBinder binder = binder();
        // The application's own service runs on this thread, which may be acting for another process of the JVM.
        Binding binding = binder instanceof Binder ? service.process().bind() : null;
        try (binding) {
            return AopUtils.invokeJoinpointUsingReflection(typed(binder), method, arguments);
        }
    }

    private Object typed(IBinder binder) {
        Bound latest = bound;
        if (latest == null || latest.binder() != binder) {
            latest = new Bound(binder, asInterface.apply(binder));
            bound = latest;
        }
        return latest.typed();
    }

    @Override
    public String toString() {
        return "proxy for the service " + service.name();
    }
}
