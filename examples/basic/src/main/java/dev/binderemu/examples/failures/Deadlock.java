package dev.binderemu.examples.failures;

import android.os.Process;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Two servers with one thread each call one another at the same moment. Neither call is nested in the other, so each
 * needs a free thread, and each server's only one is waiting for its own call. Binder has no timeout.
 */
public final class Deadlock {
    private static final long PATIENCE_MILLIS = 1000;

    private Deadlock() {}

    public static void main(String[] args) throws Exception {
        CountDownLatch bothBusy = new CountDownLatch(2);
        CountDownLatch anyAnswered = new CountDownLatch(1);
        List<String> names = new CopyOnWriteArrayList<>();
        for (int side : List.of(0, 1)) {
            String processName = side == 0 ? "left" : "right";
            Worker.Job callTheOther = () -> {
                IWorker other = Worker.find(names.get(1 - side));
                System.out.println(processName + " (pid " + Process.myPid() + ") calls the other from its only thread");
                bothBusy.countDown();
                bothBusy.await();
                other.getPid();
                anyAnswered.countDown();
            };
            names.add(Worker.start(processName, 1, callTheOther));
        }

        for (String name : names) {
            Worker.find(name).post(Worker.NOTHING);
        }

        bothBusy.await();
        boolean answered = anyAnswered.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        System.out.println("after " + PATIENCE_MILLIS + " ms either has its answer: " + answered);
        Worker.stayIfAsked(args);
    }
}
