package dev.binderemu.examples.demo;

import android.os.Binder;
import android.os.RemoteException;
import android.os.ServiceManager;

/** Publishes a greeter, and says who calls it. It serves until it is killed. */
public final class GreeterServer extends IGreeter.Stub {
    public static final String NAME = "greeter";

    private GreeterServer() {}

    public static void main(String[] args) throws InterruptedException {
        ServiceManager.addService(NAME, new GreeterServer());
        System.out.println("registered \"" + NAME + "\" with the service manager");
        // The zygote has started the thread pool, and an app ends when its main returns.
        Thread.currentThread().join();
    }

    @Override
    public String greet(String name) {
        report("greet(\"" + name + "\")");
        return "Hello, " + name + "!";
    }

    @Override
    public void greetThrough(String name, IGreetingListener listener) throws RemoteException {
        System.out.println("calls the listener that it was handed, a "
                + listener.asBinder().getClass().getSimpleName() + " here");
        listener.onGreeting("Hello again, " + name + "!");
    }

    @Override
    public void wave(String name) {
        report("wave(\"" + name + "\")");
    }

    private static void report(String call) {
        System.out.println(call + " from pid " + Binder.getCallingPid() + ", uid " + Binder.getCallingUid()
                + ", on thread " + Thread.currentThread().getName());
    }
}
