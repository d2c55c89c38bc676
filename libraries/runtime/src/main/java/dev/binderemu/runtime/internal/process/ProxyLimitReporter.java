package dev.binderemu.runtime.internal.process;

import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import android.util.Log;
import dev.binderemu.runtime.internal.IProxyLimitListener;
import dev.binderemu.runtime.internal.ipc.ProxyCounter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Does for each process of the system's uid what Android's system server does about an app that floods it with binders. */
public final class ProxyLimitReporter {
    private final LocalProcess process;
    private final Set<Integer> warnedOf = ConcurrentHashMap.newKeySet();
    private volatile Runnable beforeReport = () -> {};

    ProxyLimitReporter(LocalProcess process) {
        this.process = process;
    }

    /** For a device that starts its activity manager only when one is needed. */
    public void beforeEachReport(Runnable hook) {
        beforeReport = hook;
    }

    void report(int uid) {
        if (uid < Process.FIRST_APPLICATION_UID || process.isClosed()) {
            return;
        }
        beforeReport.run();
        boolean killed =
                Stream.of(process.context().name(), "binder").distinct().anyMatch(context -> killedIn(context, uid));
        if (!killed && warnedOf.add(uid)) {
            Log.w(
                    "BinderStrict",
                    "Uid " + uid + " has sent more than " + ProxyCounter.HIGH_MARK + " binders to " + process
                            + ", which has the system's uid. Android kills such an app. Here the activity manager does so"
                            + " only in strict mode, and only to an app that the device started."
                            + " Reuse binders, and unregister those that are no longer needed.");
        }
    }

    private boolean killedIn(String context, int uid) {
        try {
            IBinder manager = process.context(context).serviceManager().checkService(IProxyLimitListener.SERVICE);
            IBinder listener = manager == null ? null : manager.getExtension();
            return listener != null
                    && IProxyLimitListener.Stub.asInterface(listener)
                            .onLimitExceeded(uid, process.strictness().isOn());
        } catch (RemoteException | IllegalStateException noActivityManager) {
            return false;
        }
    }
}
