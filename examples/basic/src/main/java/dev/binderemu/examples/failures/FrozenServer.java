package dev.binderemu.examples.failures;

import android.os.DeadObjectException;
import android.os.IBinder.FrozenStateChangeCallback;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * A frozen process refuses two-way calls as if it were dead, and keeps one-way calls until it thaws. Only root may
 * freeze, so this calls a {@link Worker} that was started on its own, and asks you to do it.
 */
public final class FrozenServer {
    private FrozenServer() {}

    public static void main(String[] args) throws Exception {
        IWorker worker = Worker.find(Worker.NAME);
        int pid = worker.getPid();
        BlockingQueue<Integer> states = new LinkedBlockingQueue<>();
        worker.asBinder().addFrozenStateChangeCallback((who, state) -> states.add(state));

        System.out.println("now run: ./binder freeze " + pid);
        await(states, FrozenStateChangeCallback.STATE_FROZEN);
        try {
            worker.call(Worker.NOTHING);
        } catch (DeadObjectException e) {
            System.out.println("a two-way call fails: " + e);
        }
        worker.post(Worker.NOTHING);
        System.out.println("a one-way call is accepted, and the proxy is alive: "
                + worker.asBinder().isBinderAlive());

        System.out.println("now run: ./binder thaw " + pid);
        await(states, FrozenStateChangeCallback.STATE_UNFROZEN);
        worker.call(Worker.NOTHING);
        System.out.println("a two-way call works again");
    }

    private static void await(BlockingQueue<Integer> states, int wanted) throws InterruptedException {
        int state;
        do {
            state = states.take();
        } while (state != wanted);
    }
}
