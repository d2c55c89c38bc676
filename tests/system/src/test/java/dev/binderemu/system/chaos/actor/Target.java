package dev.binderemu.system.chaos.actor;

import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.system.chaos.journal.Event.Kind;
import dev.binderemu.system.chaos.journal.Journal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** A client's view of one name in one context. It links to the death of each object that it finds there. */
final class Target {
    private static final long PAUSE_NANOS = 100_000_000;
    private static final long POLL_NANOS = 5_000_000;

    record Found(IBinder binder, long object) {}

    private final String name;
    private final Journal journal;
    private final long id;
    /** By link. A proxy that was collected would take its link along. */
    private final Map<Long, IBinder> unmourned = new ConcurrentHashMap<>();

    private volatile Found found;
    private long lastLookUp = System.nanoTime() - PAUSE_NANOS;

    Target(String name, Journal journal) {
        this.name = name;
        this.journal = journal;
        this.id = journal.newId();
    }

    Optional<Found> find() {
        return living().or(this::lookUp);
    }

    private Optional<Found> living() {
        return Optional.ofNullable(found).filter(known -> known.binder().isBinderAlive());
    }

    private synchronized Optional<Found> lookUp() {
        if (living().isEmpty() && System.nanoTime() - lastLookUp >= PAUSE_NANOS) {
            lastLookUp = System.nanoTime();
            try {
                IBinder binder = ServiceManager.checkService(name);
                if (binder != null) {
                    found = link(new Found(binder, Call.ask(binder, Callee.IDENTIFY, 0)));
                }
            } catch (RemoteException | DeviceUnavailableException e) {
                // Not back yet.
            }
        }
        return living();
    }

    private Found link(Found fresh) throws RemoteException {
        long link = journal.newId();
        unmourned.put(link, fresh.binder());
        try {
            fresh.binder()
                    .linkToDeath(
                            () -> {
                                journal.write(Kind.NOTIFIED, link, fresh.object());
                                unmourned.remove(link);
                            },
                            0);
        } catch (RemoteException e) {
            unmourned.remove(link);
            throw e;
        }
        journal.write(Kind.LINKED, link, id);
        return fresh;
    }

    /** Whether the service manager names the object, and that has run a one-way call sent just now. */
    boolean isReachable() {
        try {
            Found known = find().orElse(null);
            if (known == null || ServiceManager.checkService(name) != known.binder()) {
                return false;
            }
            Call fence = new Call(journal, known.binder(), known.object());
            boolean accepted = fence.makeOneWay(Callee.FENCE, 0);
            while (accepted && Call.ask(known.binder(), Callee.HAS_RUN, fence.id()) == 0) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            return accepted;
        } catch (RemoteException | DeviceUnavailableException e) {
            return false;
        }
    }

    /** Returns when each object but the present one has been reported dead. */
    void awaitNotices() {
        while (unmourned.size() > 1) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
