package dev.binderemu.starter.internal.server;

import android.os.Binder;
import dev.binderemu.starter.AllowedUids;
import dev.binderemu.starter.internal.ServiceName;
import dev.binderemu.starter.internal.contract.Stub;
import dev.binderemu.starter.internal.observe.CallTimers;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts the uid rules, the gate and the timers before a stub. */
public final class Guards {
    private final Function<String, Set<Integer>> uidsInProperty;
    private final CallTimers timers;
    private final Gate gate = new Gate();
    /** Never shut, since a running call may be waiting for a callback. */
    private final Gate callbackGate = new Gate();

    private final Map<Kind, UidRules> callbackRules = new ConcurrentHashMap<>();

    private record Kind(Class<?> type, Map<Integer, Method> methods) {}

    public Guards(Function<String, Set<Integer>> uidsInProperty, CallTimers timers) {
        this.uidsInProperty = uidsInProperty;
        this.timers = timers;
    }

    public Gate gate() {
        return gate;
    }

    Binder service(ServiceName name, Stub stub, @Nullable AllowedUids outer) {
        Class<?> type = Targets.classOf(stub.implementation());
        UidRules rules = new UidRules(type, stub.methods(), outer, uidsInProperty);
        rules.refuseIdleRules(type);
        return new GuardedBinder(name, stub, rules, gate, timers);
    }

    /** For an object that is passed in a call. It has no name, so it goes by its interface. */
    public Binder callback(Stub stub) {
        UidRules rules = callbackRules.computeIfAbsent(
                new Kind(Targets.classOf(stub.implementation()), stub.methods()),
                kind -> new UidRules(kind.type(), kind.methods(), null, uidsInProperty));
        ServiceName name = new ServiceName("none", String.valueOf(stub.binder().getInterfaceDescriptor()));
        return new GuardedBinder(name, stub, rules, callbackGate, timers);
    }
}
