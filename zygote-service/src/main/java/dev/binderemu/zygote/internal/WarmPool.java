package dev.binderemu.zygote.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** JVMs started ahead of time. A JVM cannot change its working directory, so the pool moves to where forks ask. */
final class WarmPool implements AutoCloseable {
    /** A JVM that started at once would take the processors from the app that is just starting. */
    private static final int REFILL_DELAY_MILLIS = 300;

    private record Spare(Path directory, Process jvm) {}

    private final JvmLauncher launcher;
    private final WarmUpDevice warmUpDevice;
    private final SpareKind kind;
    private final int size;
    private final Deque<Spare> spares = new ArrayDeque<>();
    private boolean closed;

    WarmPool(JvmLauncher launcher, WarmUpDevice warmUpDevice, SpareKind kind, int size) {
        this.launcher = launcher;
        this.warmUpDevice = warmUpDevice;
        this.kind = kind;
        this.size = size;
    }

    /** The spare that has waited longest in that directory, if there is one. */
    synchronized Optional<Process> take(Path directory) {
        spares.removeIf(spare -> !spare.jvm().isAlive());
        refillSoon(directory);
        for (Iterator<Spare> each = spares.iterator(); each.hasNext(); ) {
            Spare spare = each.next();
            if (spare.directory().equals(directory)) {
                each.remove();
                return Optional.of(spare.jvm());
            }
        }
        if (size > 0 && spares.size() == size) {
            JvmLauncher.killAndWait(spares.removeFirst().jvm());
        }
        return Optional.empty();
    }

    void refillSoon(Path directory) {
        if (size > 0) {
            // A refill that fails is left at that: the next fork fails the same way, and has someone to tell.
            CompletableFuture.runAsync(
                    () -> refill(directory),
                    CompletableFuture.delayedExecutor(REFILL_DELAY_MILLIS, TimeUnit.MILLISECONDS));
        }
    }

    private synchronized void refill(Path directory) {
        while (!closed && spares.size() < size) {
            Process jvm = warmUpDevice
                    .nextRole()
                    .map(role -> launcher.startRehearsing(directory, kind, role))
                    .orElseGet(() -> launcher.startWarm(directory, kind));
            spares.add(new Spare(directory, jvm));
        }
    }

    synchronized int spareCount() {
        return (int) spares.stream().filter(spare -> spare.jvm().isAlive()).count();
    }

    @Override
    public synchronized void close() {
        closed = true;
        spares.forEach(spare -> JvmLauncher.killAndWait(spare.jvm()));
        spares.clear();
    }
}
