package dev.binderemu.framework.internal.app;

import android.app.Application;
import android.os.Looper;
import android.os.Process;
import android.util.Log;
import dev.binderemu.runtime.ProcessState;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of an installed app's process that shares its JVM. The main thread and those that it starts are in this
 * group, so that an uncaught exception on any of them is the end of that one process.
 */
public final class SimulatedAppThreads extends ThreadGroup {
    /** Java 17 keeps a group for ever, so this is dropped with the process's main thread, and the app with it. */
    private volatile @Nullable Consumer<Throwable> onCrash;

    private SimulatedAppThreads(String name) {
        super(name);
    }

    /** @param created is completed when the application's {@code onCreate} has returned */
    public static void start(
            ProcessState process, AppIdentity identity, ClassLoader loader, CompletableFuture<Application> created) {
        SimulatedAppThreads threads = new SimulatedAppThreads(process.name());
        Thread main = new Thread(
                threads, () -> process.run(() -> threads.runMain(identity, loader, created)), "main", 0, false);
        main.setDaemon(true);
        main.setContextClassLoader(loader);
        main.start();
    }

    private void runMain(AppIdentity identity, ClassLoader loader, CompletableFuture<Application> created) {
        ProcessState process = ProcessState.self();
        try {
            onCrash = thrown -> crash(process, null, thrown);
            Looper.prepareMainLooper();
            process.startThreadPool();
            LoadedApp app = new LoadedApp(identity, loader);
            onCrash = thrown -> crash(process, app, thrown);
            created.complete(app.createApplication());
            Looper.loop();
        } catch (Throwable thrown) {
            uncaughtException(Thread.currentThread(), thrown);
            created.completeExceptionally(thrown);
        } finally {
            onCrash = null;
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        Consumer<Throwable> handler = onCrash;
        if (handler != null) {
            handler.accept(thrown);
        }
    }

    /** Java cannot stop the threads of a process that has died, and what they throw afterwards is no crash. */
    private static void crash(ProcessState process, @Nullable LoadedApp app, Throwable thrown) {
        if (process.isClosed()) {
            return;
        }
        Log.e(
                "AndroidRuntime",
                "FATAL EXCEPTION: " + Thread.currentThread().getName() + "\nProcess: " + process,
                thrown);
        if (app != null) {
            app.reportCrash(thrown);
        }
        process.run(() -> Process.killProcess(process.pid()));
    }
}
