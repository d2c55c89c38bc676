package dev.binderemu.activity.internal.service;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import dev.binderemu.activity.internal.pm.InstalledPackage;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.StateLock;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A service that is started or has clients. It outlives the instances that run it, and ends when it is brought down.
 * The manager's lock guards it.
 */
final class ActiveService {
    final int id;
    final ComponentName name;
    /** Tells apart the isolated instances of one service. Empty for the usual one. */
    final String instanceName;

    final ServiceInfo info;
    final InstalledPackage app;
    final StartQueue starts = new StartQueue();
    final RestartBackoff backoff;
    private final ProcessCalls calls;
    private final Map<Intent.FilterComparison, IntentBindRecord> bindings = new LinkedHashMap<>();

    /** Where it runs, or will once that process has attached. */
    @Nullable
    ProcessRecord host;

    StateLock.@Nullable Timer restart;
    /** Runs while the service owes a call of {@code startForeground}. */
    StateLock.@Nullable Timer foregroundDue;

    boolean foreground;
    private boolean created;
    private boolean closed;
    private long createdNanos = System.nanoTime();

    ActiveService(
            int id,
            ServiceInfo info,
            String instanceName,
            InstalledPackage app,
            ProcessCalls calls,
            Supplier<ActivityDelays> delays) {
        this.id = id;
        this.name = new ComponentName(info.packageName, info.name);
        this.instanceName = instanceName;
        this.info = info;
        this.app = app;
        this.calls = calls;
        this.backoff = new RestartBackoff(delays);
    }

    boolean isIsolated() {
        return (info.flags & ServiceInfo.FLAG_ISOLATED_PROCESS) != 0;
    }

    boolean isCreated() {
        return created;
    }

    /** Clients without {@code BIND_AUTO_CREATE} do not keep a service alive. */
    boolean isNeeded() {
        return starts.isStarted() || connections().anyMatch(connection -> connection.autoCreate);
    }

    Collection<IntentBindRecord> bindings() {
        return bindings.values();
    }

    Stream<ConnectionRecord> connections() {
        return bindings.values().stream().flatMap(binding -> binding.connections.stream());
    }

    Optional<IBinder> binderFor(Intent intent) {
        return Optional.ofNullable(bindings.get(new Intent.FilterComparison(intent)))
                .map(binding -> binding.binder);
    }

    IntentBindRecord bindingFor(Intent intent) {
        return bindings.computeIfAbsent(
                new Intent.FilterComparison(intent), key -> new IntentBindRecord(this, calls, intent));
    }

    /** Sends the instance whatever it is owed, beginning with its creation. Until its process runs, that waits. */
    void update() {
        if (host == null || !host.isRunning()) {
            // No instance has a binder for these to remember.
            bindings.values().removeIf(binding -> binding.connections.isEmpty());
            return;
        }
        if (!created) {
            created = true;
            createdNanos = System.nanoTime();
            request("onCreate", (thread, call) -> thread.createService(call, id, info), ProcessCalls.Answer.IGNORED);
            starts.instanceCreated();
        }
        bindings.values().forEach(IntentBindRecord::update);
        starts.takeUndelivered().forEach(this::deliver);
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void deliver(StartQueue.Start start) {
        request(
                "onStartCommand",
                (thread, call) -> thread.startService(call, id, start.intent, start.flags(), start.id),
                (mode, none) -> starts.answered(start, mode));
    }

    /** An answer that comes after the service was brought down is dropped. */
    void request(String callback, ProcessCalls.Request request, ProcessCalls.Answer answer) {
        calls.request(requireNonNull(host), this + "." + callback, request, (result, binder) -> {
            if (!closed) {
                answer.accept(result, binder);
            }
        });
    }

    /** Returns the wait before the restart, or nothing if the service has crashed too often. */
    Optional<Duration> instanceDied(boolean crashed) {
        Duration ranFor = Duration.ofNanos(created ? System.nanoTime() - createdNanos : 0);
        host = null;
        created = false;
        foreground = false;
        cancelForegroundDue();
        bindings.values().forEach(IntentBindRecord::forgetInstance);
        return backoff.afterDeath(crashed, ranFor, starts.instanceDied());
    }

    /** Returns whether a restart was waiting. */
    boolean cancelRestart() {
        StateLock.Timer waiting = restart;
        restart = null;
        if (waiting != null) {
            waiting.cancel();
        }
        return waiting != null;
    }

    void cancelForegroundDue() {
        if (foregroundDue != null) {
            foregroundDue.cancel();
            foregroundDue = null;
        }
    }

    /** Tells the remaining clients, and has the instance unbound and destroyed. */
    void bringDown() {
        closed = true;
        cancelRestart();
        cancelForegroundDue();
        bindings.values().forEach(IntentBindRecord::close);
        if (created) {
            bindings.values().forEach(IntentBindRecord::update);
            request("onDestroy", (thread, call) -> thread.destroyService(call, id), ProcessCalls.Answer.IGNORED);
        }
    }

    @Override
    public String toString() {
        return name.flattenToShortString() + (instanceName.isEmpty() ? "" : ":" + instanceName);
    }
}
