package dev.binderemu.robolectric.internal.device;

import static java.util.Objects.requireNonNull;

import dev.binderemu.robolectric.internal.bridge.TestPlan;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.SignalHelper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The remote JVMs of all the tests in this JVM. Starting Robolectric takes seconds, so they start early and are used again. */
final class RemoteJvmPool {
    /** More would take the processors from the test's own start, for processes that it may never need. */
    private static final int MAX_AHEAD = 2;

    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final int EXIT_SECONDS = 2;

    private final SignalHelper signals = new SignalHelper();
    private final List<RemoteJvm> all = new ArrayList<>();
    private final List<RemoteJvm> free = new ArrayList<>();
    private @Nullable Path folder;
    private boolean closed;

    /** Tests that have ended one JVM are likely to end more, so from then on another stands by. */
    private int standby;

    SignalHelper signals() {
        return signals;
    }

    synchronized void fill(TestPlan plan) {
        all.removeIf(jvm -> !jvm.process().isAlive());
        while (!closed
                && plan.remoteProcesses() > 0
                && all.size() < Math.min(plan.remoteProcesses(), MAX_AHEAD) + standby) {
            free.add(start(plan));
        }
    }

    /** Starts a successor at once, since the activity manager may soon ask for one. */
    synchronized void replaceDead(TestPlan plan) {
        fill(plan);
        standby = 1;
    }

    private RemoteJvm start(TestPlan plan) {
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("binder-robolectric-");
                Runtime.getRuntime().addShutdownHook(new Thread(this::close, "binder-robolectric-exit"));
            }
            RemoteJvm jvm = RemoteJvm.start(Files.createTempDirectory(folder, "jvm"), plan);
            signals.watch(jvm.process());
            all.add(jvm);
            return jvm;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start a JVM for the app: " + e.getMessage(), e);
        }
    }

    /** Waits for an idle JVM, which is the caller's until it is given back. */
    RemoteJvm take(TestPlan plan) {
        for (RemoteJvm used = takeFree(); used != null; used = takeFree()) {
            if (awaitIdle(used)) {
                return used;
            }
        }
        RemoteJvm fresh;
        synchronized (this) {
            fresh = start(plan);
        }
        if (!awaitIdle(fresh)) {
            throw new IllegalStateException("Its JVM could not set up Robolectric:\n"
                    + new String(fresh.outputFrom(OutputSlice.Position.START).stderr(), StandardCharsets.UTF_8));
        }
        return fresh;
    }

    private synchronized @Nullable RemoteJvm takeFree() {
        RemoteJvm best =
                free.stream().max(Comparator.comparing(RemoteJvm::isIdle)).orElse(null);
        free.remove(best);
        return best;
    }

    /** False if it has ended. */
    private static boolean awaitIdle(RemoteJvm jvm) {
        long start = System.nanoTime();
        while (jvm.process().isAlive() && !jvm.isIdle()) {
            if (System.nanoTime() - start > START_LIMIT.toNanos()) {
                jvm.kill();
            }
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
        return jvm.process().isAlive();
    }

    synchronized void giveBack(RemoteJvm jvm) {
        free.add(jvm);
    }

    /** An idle JVM is let end by itself, so that a coverage agent can write what it has seen. */
    private synchronized void close() {
        closed = true;
        all.forEach(jvm -> jvm.process().destroy());
        for (RemoteJvm jvm : all) {
            jvm.process()
                    .onExit()
                    .completeOnTimeout(jvm.process(), EXIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            jvm.kill();
        }
        signals.close();
        try (Stream<Path> files = Files.walk(requireNonNull(folder))) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            System.err.println("Cannot remove " + folder + ": " + e);
        }
    }
}
