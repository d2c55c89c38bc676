package dev.binderemu.examples.demo;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Calls the greeter in each way there is, and then waits for it to die. */
public final class GreeterClient {
    private GreeterClient() {}

    public static void main(String[] args) throws Exception {
        IBinder binder = Objects.requireNonNull(ServiceManager.waitForService(GreeterServer.NAME));
        System.out.println("found \"" + GreeterServer.NAME + "\": " + binder.getInterfaceDescriptor());
        IBinder elsewhere =
                ProcessState.self().context("vndbinder").call(() -> ServiceManager.checkService(GreeterServer.NAME));
        System.out.println("on vndbinder the same name gives " + elsewhere);

        CompletableFuture<String> death = new CompletableFuture<>();
        binder.linkToDeath(() -> death.complete(Thread.currentThread().getName()), 0);

        IGreeter greeter = IGreeter.Stub.asInterface(binder);
        System.out.println("got the reply \"" + greeter.greet("Binder") + "\"");
        greeter.greetThrough("Binder", new Listener());
        greeter.wave("Binder");
        System.out.println("sent wave(\"Binder\"), and went on");

        System.out.println("death notice: binderDied() on thread " + death.get());
        callTheDead(greeter);
    }

    private static void callTheDead(IGreeter greeter) throws RemoteException {
        try {
            System.out.println(greeter.greet("Binder"));
        } catch (DeadObjectException e) {
            System.out.println("the next call throws " + e.getClass().getName());
        }
    }

    private static final class Listener extends IGreetingListener.Stub {
        @Override
        public void onGreeting(String greeting) {
            System.out.println("onGreeting(\"" + greeting + "\") from pid " + Binder.getCallingPid() + ", on thread "
                    + Thread.currentThread().getName());
        }
    }
}
