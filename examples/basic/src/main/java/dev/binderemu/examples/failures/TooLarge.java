package dev.binderemu.examples.failures;

import android.os.RemoteException;
import java.util.concurrent.CountDownLatch;

/** A process has one buffer of about 1 MB for every call that it is receiving, so a size that worked once can fail. */
public final class TooLarge {
    private TooLarge() {}

    public static void main(String[] args) throws Exception {
        CountDownLatch busy = new CountDownLatch(1);
        IWorker worker = Worker.find(Worker.start("storage", 2, () -> {
            busy.countDown();
            Thread.currentThread().join();
        }));

        tryToSend(worker, 2_000_000, "alone");

        new Thread(() -> tryToSend(worker, 600_000, "first")).start();
        busy.await();
        System.out.println("600000 bytes, first: accepted, and still being served");
        tryToSend(worker, 600_000, "second");
        Worker.stayIfAsked(args);
    }

    private static void tryToSend(IWorker worker, int bytes, String when) {
        try {
            worker.call(new byte[bytes]);
        } catch (RemoteException e) {
            System.out.println(bytes + " bytes, " + when + ": " + e);
        }
    }
}
