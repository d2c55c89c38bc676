package dev.binderemu.activity.internal.state;

import android.os.Binder;
import android.os.Process;

/** Who asks the activity manager for something, as the driver vouches for it. */
public record CallerIdentity(int pid, int uid) {
    public static CallerIdentity ofThisCall() {
        return new CallerIdentity(Binder.getCallingPid(), Binder.getCallingUid());
    }

    /** Root and the system reach every component, exported or not. */
    public boolean isPrivileged() {
        return uid == Process.ROOT_UID || uid == Process.SYSTEM_UID;
    }
}
