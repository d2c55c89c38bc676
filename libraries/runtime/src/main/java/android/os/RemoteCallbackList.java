package android.os;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A service's listeners, told apart by their binders, and dropped when their processes die. */
public class RemoteCallbackList<E extends IInterface> {
    private final Map<IBinder, Registration> registrations = new LinkedHashMap<>();
    /** The listeners as they were at {@link #beginBroadcast()}. Null outside a broadcast. */
    private @Nullable List<Registration> broadcast;
    /** The listeners by index, made when they are first asked for after a change. */
    private @Nullable List<Registration> indexed;

    private boolean killed;

    private final class Registration implements IBinder.DeathRecipient {
        final E callback;
        final @Nullable Object cookie;

        Registration(E callback, @Nullable Object cookie) {
            this.callback = callback;
            this.cookie = cookie;
        }

        @Override
        public void binderDied() {
            synchronized (registrations) {
                registrations.remove(callback.asBinder(), this);
                indexed = null;
            }
            onCallbackDied(callback, cookie);
        }

        void unlink() {
            callback.asBinder().unlinkToDeath(this, 0);
        }
    }

    public RemoteCallbackList() {}

    public boolean register(E callback) {
        return register(callback, null);
    }

    /** Adds a listener, or replaces the one with its binder. Returns false if it is dead, or the list was killed. */
    public boolean register(E callback, Object cookie) {
        synchronized (registrations) {
            if (killed) {
                return false;
            }
            unregister(callback);
            Registration registration = new Registration(callback, cookie);
            try {
                callback.asBinder().linkToDeath(registration, 0);
            } catch (RemoteException e) {
                return false;
            }
            registrations.put(callback.asBinder(), registration);
            indexed = null;
            return true;
        }
    }

    public boolean unregister(E callback) {
        synchronized (registrations) {
            Registration registration = registrations.remove(callback.asBinder());
            if (registration != null) {
                indexed = null;
                registration.unlink();
            }
            return registration != null;
        }
    }

    /** Drops every listener, and takes no more. */
    public void kill() {
        synchronized (registrations) {
            registrations.values().forEach(Registration::unlink);
            registrations.clear();
            indexed = null;
            killed = true;
        }
    }

    public void onCallbackDied(E callback) {}

    /** Called on a pool thread, after a listener whose process died has been dropped. */
    public void onCallbackDied(E callback, Object cookie) {
        onCallbackDied(callback);
    }

    /** Fixes the listeners for one broadcast, and returns how many there are. Broadcasts cannot overlap. */
    public int beginBroadcast() {
        synchronized (registrations) {
            if (broadcast != null && !broadcast.isEmpty()) {
                throw new IllegalStateException("beginBroadcast() called while already in a broadcast");
            }
            broadcast = inOrder();
            return broadcast.size();
        }
    }

    public E getBroadcastItem(int index) {
        return Objects.requireNonNull(broadcast, "not in a broadcast").get(index).callback;
    }

    public Object getBroadcastCookie(int index) {
        return Objects.requireNonNull(broadcast, "not in a broadcast").get(index).cookie;
    }

    public void finishBroadcast() {
        synchronized (registrations) {
            if (broadcast == null) {
                throw new IllegalStateException("finishBroadcast() called outside of a broadcast");
            }
            broadcast = null;
        }
    }

    public void broadcast(Consumer<E> action) {
        broadcast((E callback, Object cookie) -> action.accept(callback));
    }

    public <C> void broadcastForEachCookie(Consumer<C> action) {
        broadcast((E callback, C cookie) -> action.accept(cookie));
    }

    @SuppressWarnings("unchecked") // The caller knows what cookies it registered.
    public <C> void broadcast(BiConsumer<E, C> action) {
        int count = beginBroadcast();
        try {
            for (int index = 0; index < count; index++) {
                action.accept(getBroadcastItem(index), (C) getBroadcastCookie(index));
            }
        } finally {
            finishBroadcast();
        }
    }

    public int getRegisteredCallbackCount() {
        synchronized (registrations) {
            return registrations.size();
        }
    }

    public E getRegisteredCallbackItem(int index) {
        synchronized (registrations) {
            return killed ? null : inOrder().get(index).callback;
        }
    }

    public Object getRegisteredCallbackCookie(int index) {
        synchronized (registrations) {
            return killed ? null : inOrder().get(index).cookie;
        }
    }

    private List<Registration> inOrder() {
        if (indexed == null) {
            indexed = List.copyOf(registrations.values());
        }
        return indexed;
    }

    public void dump(PrintWriter writer, String prefix) {
        synchronized (registrations) {
            writer.println(prefix + "callbacks: " + registrations.size());
            writer.println(prefix + "killed: " + killed);
            writer.println(prefix + "broadcasts count: " + (broadcast == null ? -1 : broadcast.size()));
        }
    }
}
