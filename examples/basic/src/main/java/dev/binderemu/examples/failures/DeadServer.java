package dev.binderemu.examples.failures;

import android.os.DeadObjectException;
import android.os.Process;
import android.os.ServiceManager;
import java.util.concurrent.CompletableFuture;

/** A server dies in the middle of a call. The call fails, a death notice comes, and the proxy is dead for good. */
public final class DeadServer {
    private DeadServer() {}

    public static void main(String[] args) throws Exception {
        String name = Worker.start("crasher", 2, () -> Process.killProcess(Process.myPid()));
        IWorker worker = Worker.find(name);
        CompletableFuture<String> notice = new CompletableFuture<>();
        worker.asBinder()
                .linkToDeath(() -> notice.complete(Thread.currentThread().getName()), 0);

        try {
            worker.call(Worker.NOTHING);
        } catch (DeadObjectException e) {
            System.out.println("the call fails: " + e);
        }
        System.out.println("the death notice arrives on " + notice.get());
        System.out.println("the proxy is alive: " + worker.asBinder().isBinderAlive());
        System.out.println("its name now gives: " + ServiceManager.getService(name));
        Worker.stayIfAsked(args);
    }
}
