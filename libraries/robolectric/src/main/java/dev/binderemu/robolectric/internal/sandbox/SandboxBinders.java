package dev.binderemu.robolectric.internal.sandbox;

import android.os.IBinder;
import com.google.common.collect.MapMaker;
import dev.binderemu.robolectric.internal.bridge.AppProcess;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs the sandbox's binders with the bridge's. A pair lasts while its outer half is reachable, so it keeps nothing alive. */
public final class SandboxBinders {
    private static final Map<IBinder, LocalBinder> LOCAL =
            new MapMaker().weakKeys().weakValues().makeMap();
    private static final Map<BridgedBinder.Remote, RemoteBinder> REMOTE =
            new MapMaker().weakKeys().weakValues().makeMap();

    private SandboxBinders() {}

    public static BridgedBinder toDevice(IBinder binder) {
        return binder instanceof RemoteBinder remote
                ? remote.target()
                : LOCAL.computeIfAbsent(binder, LocalBinder::new);
    }

    public static IBinder fromDevice(BridgedBinder binder) {
        return binder instanceof BridgedBinder.Remote remote
                ? REMOTE.computeIfAbsent(remote, RemoteBinder::new)
                : ((LocalBinder) binder).binder();
    }

    /** Null if the device has no such service, or if there is no device. */
    public static @Nullable IBinder findService(String name) {
        AppProcess process = SandboxState.process();
        BridgedBinder service = process == null ? null : process.checkService(name);
        return service == null ? null : fromDevice(service);
    }
}
