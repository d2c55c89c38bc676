package dev.binderemu.servicemanager.internal;

import android.os.IBinder;
import android.os.RemoteException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One kind of callback, by the name that each listens for. One whose process dies is dropped. */
final class CallbackTable<T> {
    private static final Logger log = LoggerFactory.getLogger(CallbackTable.class);

    private final HeldBinders heldBinders;
    private final Function<IBinder, T> asInterface;
    private final Map<String, List<HeldBinders.Hold>> byName = new HashMap<>();

    /** A one-way call, so that no listener can hold the service manager up. */
    interface Notice<T> {
        void sendTo(T listener) throws RemoteException;
    }

    CallbackTable(HeldBinders heldBinders, Function<IBinder, T> asInterface) {
        this.heldBinders = heldBinders;
        this.asInterface = asInterface;
    }

    void add(String name, IBinder listener) {
        HeldBinders.Hold hold = heldBinders.hold(listener, dead -> take(name, other -> other == dead));
        byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(hold);
    }

    /** Returns whether it was there. */
    boolean remove(String name, IBinder listener) {
        List<HeldBinders.Hold> removed = take(name, hold -> hold.object == listener);
        removed.forEach(HeldBinders.Hold::close);
        return !removed.isEmpty();
    }

    void removeAll(String name) {
        take(name, hold -> true).forEach(HeldBinders.Hold::close);
    }

    private List<HeldBinders.Hold> take(String name, Predicate<HeldBinders.Hold> which) {
        List<HeldBinders.Hold> holds = byName.get(name);
        if (holds == null) {
            return List.of();
        }
        List<HeldBinders.Hold> taken = holds.stream().filter(which).toList();
        holds.removeIf(which);
        if (holds.isEmpty()) {
            byName.remove(name);
        }
        return taken;
    }

    /** The names that have a listener. */
    Set<String> names() {
        return byName.keySet();
    }

    void tellAll(String name, Notice<T> notice) {
        for (HeldBinders.Hold hold : byName.getOrDefault(name, List.of())) {
            tell(hold.object, notice);
        }
    }

    /** A listener's failure is never that of the process whose call led to the notice. */
    void tell(IBinder listener, Notice<T> notice) {
        try {
            notice.sendTo(asInterface.apply(listener));
        } catch (RemoteException | RuntimeException e) {
            log.debug("A listener could not be told: {}", e.toString());
        }
    }
}
