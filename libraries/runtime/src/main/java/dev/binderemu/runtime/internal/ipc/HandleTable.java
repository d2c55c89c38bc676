package dev.binderemu.runtime.internal.ipc;

import android.os.BinderProxy;
import android.util.Log;
import dev.binderemu.protocol.internal.abi.Command;
import java.io.IOException;
import java.lang.ref.PhantomReference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The process's references to other processes' objects.
 *
 * <p>The driver reuses a handle's number, and keeps one death notice for each. So every command about a handle is
 * sent while this table's monitor is held, and the driver sees them in the order in which the table changed.
 */
final class HandleTable {
    /** Where a debuggable build of Android takes a process's proxies for a leak. */
    static final int MAX_PROXIES = 25_000;

    private static final int RECOUNT_EVERY = 1_000;

    private final DriverSession session;
    private final Map<Integer, Handle> byNumber = new ConcurrentHashMap<>();
    /** A reference that is itself unreachable would never be queued. */
    private final Set<Collected> watched = new HashSet<>();

    private @Nullable BinderProxy contextObject;
    private int serial;
    private int acquiredOverLimit;

    /** Queued for the release thread once a proxy can never be used again, not even by a finalizer. */
    static final class Collected extends PhantomReference<BinderProxy> {
        final Handle handle;

        Collected(BinderProxy proxy, Handle handle) {
            super(proxy, handle.session().releaseThread().queue());
            this.handle = handle;
        }
    }

    HandleTable(DriverSession session) {
        this.session = session;
    }

    /** It needs no reference, since the driver looks the manager up for each call. */
    synchronized BinderProxy contextObject() {
        if (contextObject == null) {
            contextObject = ProxyAccess.proxy(Handle.ofContextManager(session));
        }
        return contextObject;
    }

    /** The proxy for a handle, if it has one in use. */
    @Nullable
    BinderProxy find(int number) {
        Handle handle = byNumber.get(number);
        return handle == null ? null : handle.proxy();
    }

    /** The proxy for a handle that a received buffer holds. The caller keeps the monitor until it has flushed. */
    BinderProxy acquire(int number, int senderUid, CommandStream commands) {
        Handle handle = byNumber.get(number);
        if (handle == null) {
            handle = new Handle(session, number, (long) ++serial << Integer.SIZE | Integer.toUnsignedLong(number));
            byNumber.put(number, handle);
            session.owner().proxyCounter().add(handle, senderUid);
            if (isOverLimit()) {
                handle.markOverLimit();
            }
            commands.put(Command.BC_INCREFS).putInt(number);
            commands.put(Command.BC_ACQUIRE).putInt(number);
        }
        return proxyOf(handle);
    }

    /** Garbage does not count. Finding it takes a collection, so a table that stays full is counted ever more rarely. */
    private boolean isOverLimit() {
        if (byNumber.size() < MAX_PROXIES) {
            acquiredOverLimit = 0;
            return false;
        }
        int seen = acquiredOverLimit++;
        if (seen % RECOUNT_EVERY != 0 || Integer.bitCount(seen / RECOUNT_EVERY) > 1) {
            return false;
        }
        System.gc();
        return byNumber.values().stream().filter(Handle::isInUse).count() >= MAX_PROXIES;
    }

    /** The handle's proxy. A new one takes over from one that is unreachable but has not been reported yet. */
    synchronized BinderProxy proxyOf(Handle handle) {
        BinderProxy proxy = handle.proxy();
        if (proxy == null) {
            proxy = ProxyAccess.proxy(handle);
            handle.adopt(proxy);
            watched.add(new Collected(proxy, handle));
        }
        return proxy;
    }

    /** The handle that a notice from the driver is about, unless it was released meanwhile. */
    @Nullable
    Handle byCookie(long cookie) {
        Handle handle = byNumber.get((int) cookie);
        return handle != null && handle.cookie() == cookie ? handle : null;
    }

    synchronized void collected(List<Collected> proxies) {
        for (Collected proxy : proxies) {
            watched.remove(proxy);
            if (proxy.handle.dropProxy() && session.isOpen()) {
                proxy.handle.obituary().warnOfLapse();
                queueRelease(proxy.handle);
            }
        }
        session.flushCommands();
    }

    synchronized void releaseNow(Handle handle) {
        queueRelease(handle);
        session.flushCommands();
    }

    private void queueRelease(Handle handle) {
        if (byNumber.remove(handle.number(), handle)) {
            session.owner().proxyCounter().remove(handle);
            handle.markDead("its proxy was released");
            handle.obituary().withdraw();
            handle.freezeWatch().withdraw();
            CommandStream commands = commands();
            if (commands != null) {
                commands.put(Command.BC_RELEASE).putInt(handle.number());
                commands.put(Command.BC_DECREFS).putInt(handle.number());
            }
        }
    }

    /** Sends a request for a notice, or takes one back. The caller holds the monitor. */
    void sendNoticeCommand(Command command, Handle handle) {
        CommandStream commands = commands();
        if (commands != null) {
            commands.put(command).putInt(handle.number()).putLong(handle.cookie());
            session.flushCommands();
        }
    }

    /** Null if the driver is gone, and with it everything that a command could be about. */
    private @Nullable CommandStream commands() {
        try {
            return session.thread().commands();
        } catch (IOException e) {
            if (session.isOpen()) {
                Log.e("BpBinder", "A thread could not reach the driver: " + e.getMessage());
            }
            return null;
        }
    }

    /** The driver is gone, so every object is dead. */
    void killAll() {
        List<Handle> all;
        synchronized (this) {
            all = List.copyOf(byNumber.values());
        }
        for (Handle handle : all) {
            session.owner().proxyCounter().remove(handle);
            handle.obituary().deliver();
        }
    }
}
