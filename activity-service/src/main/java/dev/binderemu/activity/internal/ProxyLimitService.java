package dev.binderemu.activity.internal;

import android.os.Binder;
import android.os.Process;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.runtime.internal.IProxyLimitListener;
import dev.binderemu.runtime.internal.ipc.ProxyCounter;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Kills an app of whose binders a process of the system's uid holds too many. */
final class ProxyLimitService extends IProxyLimitListener.Stub {
    private final AppSupervisor apps;
    private final ProcessLauncher launcher;
    private final BooleanSupplier deviceIsStrict;

    ProxyLimitService(AppSupervisor apps, ProcessLauncher launcher, BooleanSupplier deviceIsStrict) {
        this.apps = apps;
        this.launcher = launcher;
        this.deviceIsStrict = deviceIsStrict;
    }

    @Override
    public boolean onLimitExceeded(int uid, boolean holderIsStrict) {
        if (Binder.getCallingUid() != Process.SYSTEM_UID) {
            throw new SecurityException("Only the system's uid may report too many binders.");
        }
        if (uid < Process.FIRST_APPLICATION_UID) {
            return false;
        }
        String reason = "process " + Binder.getCallingPid() + " of the system held more than " + ProxyCounter.HIGH_MARK
                + " of its uid's binders. Look for a callback or a connection that it registers again and again.";
        List<Integer> installed = killInstalled(uid, reason);
        List<ProcessLauncher.DeviceApp> others = launcher.appsOf(uid).stream()
                .filter(app -> !installed.contains(app.pid()))
                .toList();
        boolean strict = holderIsStrict
                || deviceIsStrict.getAsBoolean()
                || !apps.packages.withUid(uid).isEmpty()
                || others.stream().anyMatch(ProcessLauncher.DeviceApp::strict);
        if (strict) {
            others.forEach(app -> kill(app, reason));
        }
        return !installed.isEmpty() || (strict && !others.isEmpty());
    }

    /** Returns their pids. */
    private List<Integer> killInstalled(int uid, String reason) {
        return apps.lock.call(() -> {
            List<ProcessRecord> killed = apps.processes.all().stream()
                    .filter(process -> process.uid() == uid)
                    .toList();
            killed.forEach(process -> apps.processes.kill(process, reason));
            return killed.stream().map(ProcessRecord::pid).toList();
        });
    }

    private void kill(ProcessLauncher.DeviceApp app, String reason) {
        apps.problems.add(
                AppProblem.Kind.KILLED,
                app.pid(),
                "The process " + app.pid() + " (" + app.name() + ") was killed, because " + reason);
        app.kill().run();
    }
}
