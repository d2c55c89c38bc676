package dev.binderemu.activity.internal;

import dev.binderemu.activity.internal.broadcast.BroadcastQueue;
import dev.binderemu.activity.internal.broadcast.ReceiverTable;
import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.activity.internal.pm.InstalledPackage;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.process.ProcessTable;
import dev.binderemu.activity.internal.provider.ProviderTable;
import dev.binderemu.activity.internal.report.ActivitySnapshot;
import dev.binderemu.activity.internal.service.ServiceTable;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The activity manager's state, and what root does to it. It outlives restarts of the driver. Any thread may use it. */
public final class AppSupervisor implements AutoCloseable {
    final StateLock lock = new StateLock();
    final ProblemLog problems = new ProblemLog();
    final Supplier<ActivityDelays> delays;
    final PackageRegistry packages;
    final ProcessTable processes;
    final ProcessCalls calls;
    final ServiceTable services;
    final BroadcastQueue broadcasts;
    final ReceiverTable receivers;
    private final ProcessLauncher launcher;
    final ProviderTable providers;

    public AppSupervisor(PackageRegistry packages, ProcessLauncher launcher, Supplier<ActivityDelays> delays) {
        this.delays = delays;
        this.launcher = launcher;
        this.packages = packages;
        this.processes = new ProcessTable(lock, packages, problems, launcher, delays);
        this.calls = new ProcessCalls(lock, processes, problems, delays);
        this.services = new ServiceTable(lock, packages, processes, calls, problems, delays);
        this.broadcasts = new BroadcastQueue(lock, packages, processes, calls, problems, delays);
        this.receivers = new ReceiverTable(packages, problems, broadcasts);
        this.providers = new ProviderTable(lock, packages, processes, calls, problems, delays);
        processes.addListener(services);
        processes.addListener(receivers);
        processes.addListener(broadcasts);
        processes.addListener(providers);
    }

    /** As on Android, installing a package again stops what runs of it. */
    public InstalledPackage install(InstallRequest request) {
        List<CompletableFuture<?>> kills = new ArrayList<>();
        InstalledPackage installed = lock.call(() -> {
            InstalledPackage fresh = packages.install(request);
            kills.add(processes.stopPackage(fresh.name()));
            receivers.setStopped(fresh.name(), false);
            return fresh;
        });
        kills.forEach(CompletableFuture::join);
        return installed;
    }

    /** Returns whether it was installed. */
    public boolean uninstall(String packageName) {
        // Under the lock, so that a request that has found a component also finds its package.
        boolean removed = lock.call(() -> packages.uninstall(packageName));
        forceStop(packageName);
        return removed;
    }

    /** Returns when the package's processes are gone. Its services do not come back. */
    public void forceStop(String packageName) {
        CompletableFuture<?> kills = lock.call(() -> {
            receivers.setStopped(packageName, packages.find(packageName).isPresent());
            return processes.stopPackage(packageName);
        });
        kills.join();
    }

    public ActivitySnapshot snapshot() {
        return lock.call(() -> new ActivitySnapshot(
                System.currentTimeMillis(),
                packages.all().stream()
                        .map(app -> new ActivitySnapshot.PackageView(app.name(), app.uid()))
                        .toList(),
                processes.all().stream().map(this::view).toList(),
                services.views(),
                problems.latest()));
    }

    private ActivitySnapshot.AppProcessView view(ProcessRecord process) {
        return new ActivitySnapshot.AppProcessView(
                process.pid(),
                process.uid(),
                process.name(),
                process.app().name(),
                process.isRunning(),
                !processes.isNeeded(process));
    }

    @Override
    public void close() {
        packages.all().forEach(installed -> forceStop(installed.name()));
        lock.close();
        launcher.managerStopped();
    }
}
