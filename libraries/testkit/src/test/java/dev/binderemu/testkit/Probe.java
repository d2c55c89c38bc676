package dev.binderemu.testkit;

import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.ServiceManager;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A service that tells what it sees. As a program it publishes itself under its argument. */
class Probe extends IProbe.Stub {
    private final List<IBinder> kept = new CopyOnWriteArrayList<>();
    private final AtomicInteger count = new AtomicInteger();

    public static void main(String[] args) {
        ServiceManager.addService(args[0], new Probe());
        System.out.println("serving " + args[0]);
        Binder.joinThreadPool();
    }

    static IProbe of(IBinder binder) {
        return IProbe.Stub.asInterface(binder);
    }

    @Override
    public int callingPid() {
        return Binder.getCallingPid();
    }

    @Override
    public int callingUid() {
        return Binder.getCallingUid();
    }

    @Override
    public int ownUid() {
        return Process.myUid();
    }

    @Override
    public long hostPid() {
        return ProcessHandle.current().pid();
    }

    @Override
    public void keep(IBinder token) {
        kept.add(token);
    }

    @Override
    public void look(IBinder token) {
        token.pingBinder();
    }

    @Override
    public void forget() {
        kept.clear();
    }

    @Override
    public void count() {
        count.incrementAndGet();
    }

    @Override
    public int counted() {
        return count.get();
    }
}
