package dev.binderemu.starter.internal.server;

import android.os.Binder;
import dev.binderemu.starter.AllowedUids;
import dev.binderemu.starter.internal.ServiceName;
import dev.binderemu.starter.internal.contract.ServedBinder;
import dev.binderemu.starter.internal.observe.CallTimers;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts the uid rules, the shutdown guard and the timers before a stub. */
public final class GuardedBinderFactory {
    private final Function<String, Set<Integer>> uidsInProperty;
    private final CallTimers timers;
    private final ShutdownGuard shutdownGuard = new ShutdownGuard();
    /** Never shut, since a running call may be waiting for a callback. */
    private final ShutdownGuard callbackGuard = new ShutdownGuard();

    private final Map<Kind, UidRules> callbackRules = new ConcurrentHashMap<>();

    private record Kind(Class<?> type, Map<Integer, Method> methods) {}

    public GuardedBinderFactory(Function<String, Set<Integer>> uidsInProperty, CallTimers timers) {
        this.uidsInProperty = uidsInProperty;
        this.timers = timers;
    }

    public ShutdownGuard shutdownGuard() {
        return shutdownGuard;
    }

    Binder service(ServiceName name, ServedBinder stub, @Nullable AllowedUids outer) {
        Class<?> type = AopTargets.classOf(stub.implementation());
        UidRules rules = new UidRules(type, stub.methods(), outer, uidsInProperty);
        rules.refuseIdleRules(type);
        return new GuardedBinder(name, stub, rules, shutdownGuard, timers);
    }

    /** For an object that is passed in a call. It has no name, so it goes by its interface. */
    public Binder callback(ServedBinder stub) {
        UidRules rules = callbackRules.computeIfAbsent(
                new Kind(AopTargets.classOf(stub.implementation()), stub.methods()),
                kind -> new UidRules(kind.type(), kind.methods(), null, uidsInProperty));
        ServiceName name = new ServiceName("none", String.valueOf(stub.binder().getInterfaceDescriptor()));
        return new GuardedBinder(name, stub, rules, callbackGuard, timers);
    }
}
