package dev.binderemu.runtime.internal.ipc;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.IBinder.FrozenStateChangeCallback;
import android.util.Log;
import dev.binderemu.protocol.internal.abi.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Who is to be told when one remote object's process is frozen or thawed. The handle table's monitor guards it. */
public final class FreezeWatch {
    private static final int UNKNOWN = -1;

    private final Handle handle;
    private final List<Watcher> watchers = new ArrayList<>();
    private int state = UNKNOWN;

    private record Watcher(Executor executor, FrozenStateChangeCallback callback) {
        void tell(IBinder who, int state) {
            try {
                executor.execute(() -> callback.onFrozenStateChanged(who, state));
            } catch (RuntimeException e) {
                Log.w("BinderNative", "Uncaught exception from frozen state change callback", e);
            } catch (Error e) {
                CallDispatcher.reportUncaught("*** Uncaught exception returned from frozen state change callback!", e);
            }
        }
    }

    FreezeWatch(Handle handle) {
        this.handle = handle;
    }

    /** The driver tells the first watcher the present state. A later one is told from here. */
    public void add(IBinder who, Executor executor, FrozenStateChangeCallback callback) throws DeadObjectException {
        HandleTable table = handle.session().handles();
        Watcher watcher = new Watcher(executor, callback);
        int known;
        synchronized (table) {
            if (!handle.isAlive()) {
                throw handle.deadObject();
            }
            watchers.add(watcher);
            known = state;
            if (watchers.size() == 1) {
                table.sendNoticeCommand(Command.BC_REQUEST_FREEZE_NOTIFICATION, handle);
            }
        }
        handle.session().pool().startIfAllowed();
        if (known != UNKNOWN) {
            watcher.tell(who, known);
        }
    }

    public void remove(FrozenStateChangeCallback callback) {
        synchronized (handle.session().handles()) {
            if (!watchers.removeIf(watcher -> watcher.callback() == callback)) {
                throw new IllegalArgumentException("callback not found");
            }
            if (watchers.isEmpty()) {
                stopWatching();
            }
        }
    }

    void withdraw() {
        if (!watchers.isEmpty()) {
            watchers.clear();
            stopWatching();
        }
    }

    private void stopWatching() {
        state = UNKNOWN;
        handle.session().handles().sendNoticeCommand(Command.BC_CLEAR_FREEZE_NOTIFICATION, handle);
    }

    void deliver(boolean frozen) {
        int now = frozen ? FrozenStateChangeCallback.STATE_FROZEN : FrozenStateChangeCallback.STATE_UNFROZEN;
        HandleTable table = handle.session().handles();
        List<Watcher> toTell;
        IBinder who;
        synchronized (table) {
            if (watchers.isEmpty() || state == now) {
                return;
            }
            state = now;
            toTell = List.copyOf(watchers);
            who = table.proxyOf(handle);
        }
        for (Watcher watcher : toTell) {
            watcher.tell(who, now);
        }
    }
}
