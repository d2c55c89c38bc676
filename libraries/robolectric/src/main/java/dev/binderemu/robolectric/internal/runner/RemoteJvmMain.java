package dev.binderemu.robolectric.internal.runner;

import dev.binderemu.robolectric.internal.bridge.JvmOrder;
import dev.binderemu.robolectric.internal.bridge.RemoteProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code RemoteJvmMain FOLDER}: a JVM that takes {@link JvmOrder}s, and ends with the test's JVM at the latest. */
public final class RemoteJvmMain {
    /** A process whose main thread is stuck does not see that its test has ended. */
    private static final int END_SECONDS = 5;

    private static final Duration THREAD_PATIENCE = Duration.ofMillis(500);

    /** Android's caches keep some of each process's classes. */
    private static final int MAX_PROCESSES = 100;

    private final BlockingQueue<JvmOrder> orders = new LinkedBlockingQueue<>();
    private volatile boolean ended;
    private volatile @Nullable RemoteProcess process;
    private volatile CompletableFuture<Boolean> finished = new CompletableFuture<>();

    /** What earlier processes have left behind. Such a thread's exception is no crash of the current process. */
    private volatile Set<Thread> strays = Set.of();

    private RemoteJvmMain() {}

    public static void main(String[] args) {
        try {
            ObjectInputStream in = new ObjectInputStream(System.in);
            System.setIn(InputStream.nullInputStream());
            System.getProperties().putAll((Properties) in.readObject());
            new RemoteJvmMain().serve(in, Path.of(args[0], JvmOrder.IDLE));
            System.exit(0);
        } catch (Throwable e) {
            e.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    private void serve(ObjectInputStream in, Path idle) throws Exception {
        Thread reader = new Thread(() -> read(in), "order-reader");
        reader.setDaemon(true);
        reader.start();
        Thread.setDefaultUncaughtExceptionHandler(this::crash);
        int limit = Boolean.parseBoolean(System.getProperty("binder.reuse-jvms", "true")) ? MAX_PROCESSES : 1;
        for (int served = 0; served < limit; ) {
            JvmOrder order = orders.take();
            if (order instanceof JvmOrder.WarmUp warmUp) {
                RemoteProcessRunner runner = new RemoteProcessRunner(warmUp.plan());
                runner.run(null, runner.newLoader(), null, () -> true);
            } else if (order instanceof JvmOrder.Become become) {
                served = become(become) ? served + 1 : limit;
            }
            if (served < limit) {
                Files.createFile(idle);
            }
        }
    }

    private void read(ObjectInputStream in) {
        try {
            while (true) {
                JvmOrder order = (JvmOrder) in.readObject();
                ended = order instanceof JvmOrder.End;
                if (ended) {
                    leaveDevice();
                    finished.completeOnTimeout(false, END_SECONDS, TimeUnit.SECONDS)
                            .thenAccept(RemoteJvmMain::haltUnless);
                } else {
                    finished = new CompletableFuture<>();
                    orders.add(order);
                }
            }
        } catch (IOException | ClassNotFoundException testIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void haltUnless(boolean finishedInTime) {
        if (!finishedInTime) {
            Runtime.getRuntime().halt(0);
        }
    }

    /** Returns whether the JVM is fit for another process. */
    private boolean become(JvmOrder.Become order) throws Exception {
        RemoteProcessRunner runner = new RemoteProcessRunner(order.plan());
        ProcessLoader loader = runner.newLoader();
        try {
            RemoteProcess joined = DeviceLoader.INSTANCE.device().join(order);
            process = joined;
            runner.run(joined, loader, Path.of(order.storage()), () -> ended);
        } catch (Throwable e) {
            crash(Thread.currentThread(), e);
            return false;
        }
        leaveDevice();
        boolean quiet = quietThreadsOf(loader);
        finished.complete(true);
        return quiet;
    }

    private synchronized void leaveDevice() {
        RemoteProcess current = process;
        process = null;
        if (current != null) {
            current.close();
        }
    }

    /** Java cannot end a thread. One that waits for work does no harm, since none will come. */
    private boolean quietThreadsOf(ClassLoader loader) {
        List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getContextClassLoader() == loader)
                .toList();
        strays = Stream.concat(strays.stream(), threads.stream())
                .filter(Thread::isAlive)
                .collect(Collectors.toSet());
        long start = System.nanoTime();
        while (threads.stream().anyMatch(RemoteJvmMain::isAtWork)) {
            if (System.nanoTime() - start > THREAD_PATIENCE.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
        return true;
    }

    private static boolean isAtWork(Thread thread) {
        StackTraceElement[] frames = thread.getStackTrace();
        boolean waiting = frames.length == 0 || frames[0].getMethodName().matches("park|wait0?");
        boolean scheduled = thread.getState() == Thread.State.TIMED_WAITING
                && Stream.of(frames)
                        .anyMatch(frame -> frame.getClassName().matches(".*(DelayedWorkQueue|TimerThread)"));
        return !waiting || scheduled;
    }

    /** As on Android, an uncaught exception on any thread is the end of the process. */
    private void crash(Thread thread, Throwable thrown) {
        if (ended || strays.contains(thread)) {
            return;
        }
        try {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            System.err.print("FATAL EXCEPTION: " + thread.getName() + "\n" + trace);
            RemoteProcess current = process;
            if (current != null) {
                current.reportCrash(trace.toString());
            }
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
