package android.os;

import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import org.jspecify.annotations.NonNull;

/** The current process as the device knows it. Its pid and uid are the device's, and not the host's. */
public class Process {
    public static final int INVALID_PID = -1;
    public static final int INVALID_UID = -1;
    public static final int ROOT_UID = 0;
    public static final int SYSTEM_UID = 1000;
    public static final int PHONE_UID = 1001;
    public static final int BLUETOOTH_UID = 1002;
    public static final int WIFI_UID = 1010;
    public static final int SHELL_UID = 2000;
    public static final int FIRST_APPLICATION_UID = 10_000;
    public static final int LAST_APPLICATION_UID = 19_999;
    public static final int FIRST_APP_ZYGOTE_ISOLATED_UID = 90_000;
    public static final int FIRST_ISOLATED_UID = 99_000;
    public static final int LAST_ISOLATED_UID = 99_999;

    public static final int THREAD_PRIORITY_LOWEST = 19;
    public static final int THREAD_PRIORITY_BACKGROUND = 10;
    public static final int THREAD_PRIORITY_DEFAULT = 0;
    public static final int THREAD_PRIORITY_FOREGROUND = -2;
    public static final int THREAD_PRIORITY_DISPLAY = -4;
    public static final int THREAD_PRIORITY_URGENT_DISPLAY = -8;
    public static final int THREAD_PRIORITY_VIDEO = -10;
    public static final int THREAD_PRIORITY_AUDIO = -16;
    public static final int THREAD_PRIORITY_URGENT_AUDIO = -19;
    public static final int THREAD_PRIORITY_MORE_FAVORABLE = -1;
    public static final int THREAD_PRIORITY_LESS_FAVORABLE = 1;

    private static final int HIGHEST_PRIORITY = -20;

    public Process() {}

    public static final int myPid() {
        return ProcessState.self().pid();
    }

    public static final int myUid() {
        return ProcessState.self().uid();
    }

    public static UserHandle myUserHandle() {
        return UserHandle.getUserHandleForUid(myUid());
    }

    /** The id by which the driver knows the current thread. */
    public static final int myTid() {
        return ThreadBinding.context().process().tid();
    }

    public static @NonNull String myProcessName() {
        return ProcessState.self().name();
    }

    public static boolean isApplicationUid(int uid) {
        int appId = UserHandle.getAppId(uid);
        return appId >= FIRST_APPLICATION_UID && appId <= LAST_APPLICATION_UID;
    }

    public static boolean isCoreUid(int uid) {
        return uid >= 0 && UserHandle.getAppId(uid) < FIRST_APPLICATION_UID;
    }

    public static final boolean isIsolatedUid(int uid) {
        return UserHandle.getAppId(uid) >= FIRST_APP_ZYGOTE_ISOLATED_UID;
    }

    public static final boolean isIsolated() {
        return isIsolatedUid(myUid());
    }

    /** Checks the value and no more: the host schedules the threads. */
    public static final void setThreadPriority(int priority) {
        if (priority < HIGHEST_PRIORITY || priority > THREAD_PRIORITY_LOWEST) {
            throw new IllegalArgumentException("Priority/niceness " + priority + " is invalid");
        }
    }

    /**
     * Ends the calling process, if the pid is its own. A JVM that the zygote forked halts, and any other process is
     * closed. Another pid is ignored, as it is for an app that may not signal it.
     */
    public static final void killProcess(int pid) {
        if (pid == myPid()) {
            ThreadBinding.context().process().kill(ProcessEnding.KILLED_ITSELF);
        }
    }
}
