package dev.binderemu.examples.failures;

import android.os.DeadObjectException;

/**
 * One-way calls wait in the server's buffer, and may take half of it. A sender that outruns the server is told that
 * the server "probably died", although it lives.
 */
public final class OneWayFlood {
    private static final int BYTES = 10_000;

    private OneWayFlood() {}

    public static void main(String[] args) throws Exception {
        IWorker worker = Worker.find(
                Worker.start("logger", 2, () -> Thread.currentThread().join()));

        int accepted = 0;
        try {
            while (true) {
                worker.post(new byte[BYTES]);
                accepted++;
            }
        } catch (DeadObjectException e) {
            System.out.println(accepted + " one-way calls of " + BYTES + " bytes were accepted, then: " + e);
        }
        System.out.println(
                "the server still answers a ping: " + worker.asBinder().pingBinder());
        Worker.stayIfAsked(args);
    }
}
