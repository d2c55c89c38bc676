package dev.binderemu.system.chaos.actor;

import android.os.IBinder;
import dev.binderemu.system.chaos.journal.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** One of a client's threads. It calls the servers of one context in bursts, at a set pace. */
final class Caller implements Runnable {
    private static final int BURST = 50;
    private static final int MAX_HOPS = 4;
    private static final long RETRY_NANOS = 20_000_000;

    private final List<Target> targets;
    private final Journal journal;
    private final Random random;
    private final long burstNanos;
    private final AtomicReference<CompletableFuture<Void>> settling = new AtomicReference<>();
    private volatile boolean stopped;

    Caller(List<Target> targets, Journal journal, long seed, double callsPerSecond) {
        this.targets = targets;
        this.journal = journal;
        this.random = new Random(seed);
        this.burstNanos = (long) (BURST * 1e9 / callsPerSecond);
    }

    /** Completes when this very thread has reached every server, so none of its earlier calls hangs. */
    CompletableFuture<Void> settle() {
        CompletableFuture<Void> settled = new CompletableFuture<>();
        settling.set(settled);
        return settled;
    }

    void stop() {
        stopped = true;
    }

    @Override
    public void run() {
        while (!stopped) {
            long next = System.nanoTime() + burstNanos;
            for (int call = 0; call < BURST; call++) {
                anyTarget().find().ifPresent(this::call);
                settleIfAsked();
            }
            LockSupport.parkNanos(next - System.nanoTime());
        }
    }

    /** The calls go on until every server is back. */
    private void settleIfAsked() {
        CompletableFuture<Void> asked = settling.get();
        if (asked != null && targets.stream().allMatch(target -> target.find().isPresent())) {
            if (targets.stream().allMatch(Target::isReachable)) {
                settling.set(null);
                asked.complete(null);
            } else {
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private void call(Target.Found target) {
        Call call = new Call(journal, target.binder(), target.object());
        int size = random.nextInt(100) == 0 ? random.nextInt(64 << 10) : random.nextInt(256);
        switch (random.nextInt(10)) {
            case 0 -> call.make(routeFrom(target.binder()), size);
            case 1, 2, 3, 4 -> call.makeOneWay(Callee.ECHO, size);
            default -> call.make(List.of(), size);
        }
    }

    /** Each hop is another server, or a new object of this process. */
    private List<IBinder> routeFrom(IBinder first) {
        List<IBinder> route = new ArrayList<>();
        IBinder last = first;
        for (int hops = 1 + random.nextInt(MAX_HOPS); hops > 0; hops--) {
            IBinder server = anyTarget().find().map(Target.Found::binder).orElse(first);
            boolean home = !(last instanceof Callee) && (server == last || random.nextBoolean());
            last = home ? new Callee(journal) : server;
            route.add(last);
        }
        return route;
    }

    private Target anyTarget() {
        return targets.get(random.nextInt(targets.size()));
    }
}
