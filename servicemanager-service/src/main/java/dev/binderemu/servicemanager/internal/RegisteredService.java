package dev.binderemu.servicemanager.internal;

import android.os.Binder;
import android.os.IBinder;

/** What a name stands for, and who registered it. */
final class RegisteredService {
    final String name;
    final HeldBinders.Hold hold;
    final boolean allowIsolated;
    final int dumpPriority;
    final int pid = Binder.getCallingPid();
    final int uid = Binder.getCallingUid();

    /** What its client callbacks were last told. */
    boolean hasClients;
    /** It has been handed out since its clients were last counted, so it may have one that the driver cannot see yet. */
    boolean clientPromised;

    /** Made while the call that registers it is served. */
    RegisteredService(String name, HeldBinders.Hold hold, boolean allowIsolated, int dumpPriority) {
        this.name = name;
        this.hold = hold;
        this.allowIsolated = allowIsolated;
        this.dumpPriority = dumpPriority;
    }

    IBinder binder() {
        return hold.object;
    }
}
