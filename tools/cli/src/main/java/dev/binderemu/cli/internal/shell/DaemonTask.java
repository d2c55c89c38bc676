package dev.binderemu.cli.internal.shell;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Runs work that a service may block for good, on a thread that the command can leave behind. */
public final class DaemonTask {
    private DaemonTask() {}

    public static <T> Future<T> start(String threadName, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, threadName);
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
