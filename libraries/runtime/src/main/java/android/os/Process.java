package android.os;

import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.ipc.ThreadTable;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.time.Duration;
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

    public static final int SIGNAL_QUIT = 3;
    public static final int SIGNAL_KILL = 9;
    public static final int SIGNAL_USR1 = 10;

    private static final int HIGHEST_PRIORITY = -20;
    private static final int FIRST_SDK_SANDBOX_UID = 20_000;
    private static final int LAST_SDK_SANDBOX_UID = 29_999;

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

    public static final boolean isSdkSandboxUid(int uid) {
        int appId = UserHandle.getAppId(uid);
        return appId >= FIRST_SDK_SANDBOX_UID && appId <= LAST_SDK_SANDBOX_UID;
    }

    public static final boolean isSdkSandbox() {
        return isSdkSandboxUid(myUid());
    }

    /** Knows Android's common accounts and names such as {@code u0_a12}. It returns -1 for any other. */
    public static final int getUidForName(String name) {
        return AccountNames.idOf(name);
    }

    public static final int getGidForName(String name) {
        return AccountNames.idOf(name);
    }

    public static final boolean is64Bit() {
        return System.getProperty("os.arch").contains("64");
    }

    public static final boolean supportsProcesses() {
        return true;
    }

    /** Empty, because no core is reserved for a process. */
    public static final int[] getExclusiveCores() {
        return new int[0];
    }

    /** In milliseconds. Simulated processes share the figure of their JVM. */
    public static final long getElapsedCpuTime() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toMillis();
    }

    public static long getStartUptimeMillis() {
        return ThreadBinding.context().process().startUptimeMillis();
    }

    public static long getStartElapsedRealtime() {
        return getStartUptimeMillis();
    }

    public static long getStartRequestedUptimeMillis() {
        return getStartUptimeMillis();
    }

    public static long getStartRequestedElapsedRealtime() {
        return getStartUptimeMillis();
    }

    public static final void setThreadPriority(int priority) {
        setThreadPriority(0, priority);
    }

    /** Keeps the value for {@link #getThreadPriority} and no more: the host schedules the threads. */
    public static final void setThreadPriority(int tid, int priority) {
        thread(tid).setPriority(Math.max(HIGHEST_PRIORITY, Math.min(priority, THREAD_PRIORITY_LOWEST)));
    }

    public static final int getThreadPriority(int tid) {
        return thread(tid).priority();
    }

    /** Zero stands for the current thread. */
    private static ThreadTable.Entry thread(int tid) {
        ThreadTable threads = ThreadBinding.context().process().threadTable();
        ThreadTable.Entry thread = tid == 0 ? threads.current() : threads.find(tid, myPid());
        if (thread == null) {
            throw new IllegalArgumentException("Given thread " + tid + " does not exist");
        }
        return thread;
    }

    /** {@link #SIGNAL_KILL} does what {@link #killProcess} does. Every other signal is ignored. */
    public static final void sendSignal(int pid, int signal) {
        if (signal == SIGNAL_KILL) {
            killProcess(pid);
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
