package dev.binderemu.examples.failures;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** A pool has 16 threads at most. While all of them are in slow calls, even a ping waits, and nothing fails. */
public final class StarvedPool {
    private static final int THREADS = 16;
    private static final long SLOW_MILLIS = 500;

    private StarvedPool() {}

    public static void main(String[] args) throws Exception {
        CountDownLatch entered = new CountDownLatch(THREADS);
        CountDownLatch done = new CountDownLatch(1);
        IWorker worker = Worker.find(Worker.start("database", THREADS, () -> {
            entered.countDown();
            done.await();
        }));
        ExecutorService callers = Executors.newCachedThreadPool();
        for (int caller = 0; caller < THREADS; caller++) {
            callers.submit(() -> {
                worker.call(Worker.NOTHING);
                return null;
            });
        }
        entered.await();
        System.out.println("all " + THREADS + " threads of the server are in slow calls");

        Future<Boolean> ping = callers.submit(worker.asBinder()::pingBinder);
        Thread.sleep(SLOW_MILLIS);
        System.out.println("after " + SLOW_MILLIS + " ms a ping has been answered: " + ping.isDone());
        Worker.stayIfAsked(args);

        done.countDown();
        System.out.println("once the slow calls end, it is: " + ping.get());
        callers.shutdown();
        callers.awaitTermination(1, TimeUnit.MINUTES);
    }
}
