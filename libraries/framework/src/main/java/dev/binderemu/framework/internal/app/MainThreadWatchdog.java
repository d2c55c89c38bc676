package dev.binderemu.framework.internal.app;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Reports a main thread that takes no new work. Android notices that only when the system waits for the thread. A
 * blocked {@code onServiceConnected} would go unexplained that way, so this looks by itself, and never kills.
 */
public final class MainThreadWatchdog {
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(null, task, "main-thread-watchdog", 0, false);
        thread.setDaemon(true);
        return thread;
    });

    private final LoadedApp app;
    private final Duration patience;
    private volatile boolean answered = true;
    private boolean reported;

    private MainThreadWatchdog(LoadedApp app, Duration patience) {
        this.app = app;
        this.patience = patience;
    }

    static void start(LoadedApp app, Duration patience) {
        new MainThreadWatchdog(app, patience).checkLater();
    }

    /** Where the main thread is now. */
    static String stackOf(LoadedApp app) {
        return stackOf(app.mainHandler().getLooper().getThread());
    }

    public static String stackOf(Thread main) {
        return Arrays.stream(main.getStackTrace())
                .limit(100)
                .map(frame -> "\tat " + frame + "\n")
                .collect(Collectors.joining("", "\"main\" " + main.getState() + "\n", ""));
    }

    private void checkLater() {
        TIMER.schedule(this::check, patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void check() {
        if (app.process().isClosed()) {
            return;
        }
        if (answered) {
            answered = false;
            reported = false;
            app.mainHandler().postAtFrontOfQueue(() -> answered = true);
        } else if (!reported) {
            reported = true;
            // On a thread of its own, since the call of a frozen process would hold up the watch on the others.
            Thread reporter = new Thread(
                    () -> SystemCall.ifPossible(() -> app.manager().reportMainThread(stackOf(app))), "anr-report");
            reporter.start();
        }
        checkLater();
    }
}
