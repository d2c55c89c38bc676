package dev.binderemu.servicemanager.internal;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.ipc.ControlIoctls;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The objects that the service manager keeps. It gives a reference up as soon as it has no use for it, as the C++
 * program does: an idle JVM might never collect the proxy, and its owner would keep the object for ever.
 */
final class HeldBinders {
    /** Names and listeners together. */
    static final int MAX_HOLDS_PER_UID = 10_000;

    /** Of all uids, since every guest has a new one. Past it, a uid may still have {@link #FEW_HOLDS}. */
    static final int MAX_HOLDS = 50_000;

    static final int FEW_HOLDS = 8;

    private final Object lock;
    private final Map<IBinder, Integer> holdsByObject = new HashMap<>();
    private final Map<Integer, Integer> holdsByUid = new HashMap<>();
    private int holds;

    /** @param lock what every caller holds, and what a death takes */
    HeldBinders(Object lock) {
        this.lock = lock;
    }

    /** One use of an object, until it is closed or the object dies. */
    final class Hold implements IBinder.DeathRecipient {
        final IBinder object;
        private final int uid;
        private final Consumer<Hold> onDeath;
        private boolean closed;

        private Hold(IBinder object, int uid, Consumer<Hold> onDeath) {
            this.object = object;
            this.uid = uid;
            this.onDeath = onDeath;
        }

        @Override
        public void binderDied() {
            synchronized (lock) {
                if (!closed) {
                    onDeath.accept(this);
                    close();
                }
            }
        }

        void close() {
            holds -= closed ? 0 : 1;
            closed = true;
            object.unlinkToDeath(this, 0);
            holdsByUid.computeIfPresent(uid, HeldBinders::oneLess);
            holdsByObject.computeIfPresent(object, HeldBinders::oneLess);
            releaseUnlessHeld(object);
        }
    }

    /** Keeps an object for the calling process. {@code onDeath} forgets the hold, and need not close it. */
    Hold hold(IBinder object, Consumer<Hold> onDeath) {
        return hold(object, Binder.getCallingUid(), onDeath);
    }

    Hold hold(IBinder object, int uid, Consumer<Hold> onDeath) {
        if (holdsByUid.getOrDefault(uid, 0) >= MAX_HOLDS_PER_UID) {
            throw new IllegalStateException("A uid may have " + MAX_HOLDS_PER_UID + " names and listeners at most.");
        }
        if (holds >= MAX_HOLDS && holdsByUid.getOrDefault(uid, 0) >= FEW_HOLDS) {
            throw new IllegalStateException("The service manager is full, with " + holds + " names and listeners.");
        }
        Hold hold = new Hold(object, uid, onDeath);
        try {
            object.linkToDeath(hold, 0);
        } catch (RemoteException e) {
            throw new IllegalStateException("Couldn't linkToDeath.", e);
        }
        holds++;
        holdsByUid.merge(uid, 1, Integer::sum);
        holdsByObject.merge(object, 1, Integer::sum);
        return hold;
    }

    void releaseUnlessHeld(IBinder object) {
        if (object instanceof BinderProxy proxy && !holdsByObject.containsKey(object)) {
            ControlIoctls.release(proxy);
        }
    }

    private static @Nullable Integer oneLess(Object key, int count) {
        return count == 1 ? null : count - 1;
    }
}
