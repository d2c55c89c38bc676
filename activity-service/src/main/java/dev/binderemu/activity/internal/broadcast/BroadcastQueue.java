package dev.binderemu.activity.internal.broadcast;

import android.content.Intent;
import android.os.RemoteException;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessCalls;
import dev.binderemu.activity.internal.process.ProcessListener;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.process.ProcessTable;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.activity.internal.state.StateLock;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IApplicationThread;
import dev.binderemu.framework.internal.IIntentReceiver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Delivers broadcasts. As on Android 14, a process gets them one at a time and in the order of sending, and a slow
 * process holds up only the broadcasts that it takes part in. The manager's lock guards it.
 */
public final class BroadcastQueue implements ProcessListener {
    private final StateLock lock;
    private final PackageRegistry packages;
    private final ProcessTable processes;
    private final ProcessCalls calls;
    private final ProblemLog problems;
    private final Supplier<ActivityDelays> delays;

    /** Oldest first. */
    private final List<QueuedDelivery> queue = new ArrayList<>();

    private record ProcessKey(String name, int uid) {}

    private static final class QueuedDelivery {
        final BroadcastRecord broadcast;
        final ReceiverTarget target;
        final ProcessKey key;

        /** The process that has it, or that was started for it. */
        @Nullable
        ProcessRecord process;

        /** 0 until it has been sent. */
        int call;

        QueuedDelivery(BroadcastRecord broadcast, ReceiverTarget target) {
            this.broadcast = broadcast;
            this.target = target;
            this.key = new ProcessKey(target.processName(), target.uid());
            this.process = target instanceof ReceiverTarget.Registered registered ? registered.process() : null;
        }

        boolean isIn(ProcessRecord other) {
            return key.equals(new ProcessKey(other.name(), other.uid()));
        }
    }

    public BroadcastQueue(
            StateLock lock,
            PackageRegistry packages,
            ProcessTable processes,
            ProcessCalls calls,
            ProblemLog problems,
            Supplier<ActivityDelays> delays) {
        this.lock = lock;
        this.packages = packages;
        this.processes = processes;
        this.calls = calls;
        this.problems = problems;
        this.delays = delays;
    }

    void enqueue(BroadcastRequest request, List<ReceiverTarget> targets) {
        BroadcastRecord broadcast = new BroadcastRecord(request, targets);
        targets.forEach(target -> queue.add(new QueuedDelivery(broadcast, target)));
        reportIfDone(broadcast);
        advance();
    }

    public void finish(ProcessRecord process, int call, BroadcastResult result) {
        queue.stream()
                .filter(delivery -> call != 0 && delivery.call == call && process.equals(delivery.process))
                .findFirst()
                .ifPresent(delivery -> {
                    delivery.broadcast.takeResult(result);
                    remove(delivery);
                    advance();
                    calls.finish(process, call, 0, null);
                });
    }

    private void advance() {
        boolean removed = true;
        while (removed) {
            removed = false;
            Set<ProcessKey> occupied = new HashSet<>();
            for (QueuedDelivery delivery : List.copyOf(queue)) {
                if (delivery.broadcast.isAborted() || (!occupied.contains(delivery.key) && tryToSend(delivery))) {
                    remove(delivery);
                    removed = true;
                } else {
                    occupied.add(delivery.key);
                }
            }
        }
    }

    /** Returns whether there is nothing left to wait for. */
    private boolean tryToSend(QueuedDelivery delivery) {
        ReceiverTarget target = delivery.target;
        BroadcastRecord broadcast = delivery.broadcast;
        if (delivery.call != 0 || !broadcast.isTurnOf(target)) {
            return false;
        }
        if (delivery.process == null) {
            delivery.process = packages.find(target.packageName())
                    .map(app -> processes.obtain(app, target.processName()))
                    .orElse(null);
        }
        ProcessRecord process = delivery.process;
        if (process == null || !process.isRunning()) {
            return process == null;
        }
        String callback = target.name() + ".onReceive of " + broadcast.request.intent();
        if (target instanceof ReceiverTarget.Registered registered && !broadcast.waitsFor(target)) {
            calls.tell(process, callback, () -> registered.receiver().performReceive(broadcast.deliveryTo(target, 0)));
            return true;
        }
        calls.request(
                process,
                callback + ", or the PendingResult of its goAsync,",
                timeout(broadcast.request),
                (thread, call) -> send(delivery, thread, call),
                ProcessCalls.Answer.IGNORED);
        return false;
    }

    private static void send(QueuedDelivery delivery, IApplicationThread thread, int call) throws RemoteException {
        delivery.call = call;
        if (delivery.target instanceof ReceiverTarget.Declared declared) {
            thread.receiveBroadcast(declared.info().name, delivery.broadcast.deliveryTo(declared, call));
        } else if (delivery.target instanceof ReceiverTarget.Registered registered) {
            registered.receiver().performReceive(delivery.broadcast.deliveryTo(registered, call));
        }
    }

    /** Android gives a receiver 10 or 60 seconds where it gives a service 20. */
    private Duration timeout(BroadcastRequest request) {
        Duration service = delays.get().notResponding();
        return request.hasFlag(Intent.FLAG_RECEIVER_FOREGROUND) ? service.dividedBy(2) : service.multipliedBy(3);
    }

    private void remove(QueuedDelivery delivery) {
        queue.remove(delivery);
        delivery.broadcast.finished(delivery.target);
        reportIfDone(delivery.broadcast);
        processes.find(delivery.key.name(), delivery.key.uid()).ifPresent(processes::checkIdle);
    }

    private void reportIfDone(BroadcastRecord broadcast) {
        BroadcastRequest request = broadcast.request;
        IIntentReceiver resultTo = request.resultTo();
        if (resultTo != null && broadcast.isDone()) {
            try {
                resultTo.performReceive(broadcast.outcome());
            } catch (RemoteException e) {
                problems.add(
                        AppProblem.Kind.REFUSED,
                        request.sender().pid(),
                        "The result of the broadcast " + request.intent() + " did not reach its sender. " + e);
            }
        }
    }

    /** The rest goes on later, so that a package that is being stopped has no process started for it. */
    private void drop(Predicate<QueuedDelivery> lost) {
        List<QueuedDelivery> dropped = queue.stream().filter(lost).toList();
        dropped.forEach(this::remove);
        if (!dropped.isEmpty()) {
            lock.after(Duration.ZERO, this::advance);
        }
    }

    @Override
    public void attached(ProcessRecord process) {
        advance();
    }

    @Override
    public void died(ProcessRecord process, boolean restart) {
        drop(delivery -> process.equals(delivery.process));
    }

    @Override
    public boolean needs(ProcessRecord process) {
        return queue.stream().anyMatch(delivery -> delivery.isIn(process));
    }

    @Override
    public void packageStopped(String packageName) {
        drop(delivery -> delivery.target.packageName().equals(packageName));
    }
}
