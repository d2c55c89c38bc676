package dev.binderemu.servicemanager.internal;

import android.os.IBinder;
import dev.binderemu.runtime.internal.ipc.HidlCalls;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Those who wait for HIDL services: for one instance, or for every instance of an interface. */
final class HidlListeners {
    private static final String NOTIFICATION = "android.hidl.manager@1.0::IServiceNotification";

    private final CallbackTable<IBinder> table;

    HidlListeners(HeldBinders heldBinders) {
        table = new CallbackTable<>(heldBinders, Function.identity());
    }

    /** @param registered the names that there are, of which the listener is told at once if it wants them */
    void add(HidlName wanted, IBinder listener, Collection<HidlName> registered) {
        table.add(wanted.toString(), listener);
        for (HidlName name : registered) {
            if (selects(wanted, name)) {
                table.tell(listener, notice(name, true));
            }
        }
    }

    /** An empty instance stands for all of the interface, and an empty interface for everything. */
    boolean remove(HidlName from, IBinder listener) {
        boolean found = false;
        for (HidlName name : names()) {
            if (from.interfaceName().isEmpty() || selects(from, name)) {
                found |= table.remove(name.toString(), listener);
            }
        }
        return found;
    }

    void announce(HidlName name) {
        if (!name.instance().isEmpty()) {
            table.tellAll(name.toString(), notice(name, false));
        }
        table.tellAll(new HidlName(name.interfaceName(), "").toString(), notice(name, false));
    }

    List<HidlName> names() {
        return table.names().stream().map(HidlName::parse).toList();
    }

    private static boolean selects(HidlName wanted, HidlName name) {
        return wanted.instance().isEmpty() ? wanted.interfaceName().equals(name.interfaceName()) : wanted.equals(name);
    }

    private static CallbackTable.Notice<IBinder> notice(HidlName name, boolean preexisting) {
        return listener -> HidlCalls.oneWay(
                listener,
                NOTIFICATION,
                IBinder.FIRST_CALL_TRANSACTION,
                out -> out.string(name.interfaceName()).string(name.instance()).bool(preexisting));
    }
}
