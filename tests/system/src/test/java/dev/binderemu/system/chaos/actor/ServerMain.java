package dev.binderemu.system.chaos.actor;

import android.os.IBinder;
import android.os.IServiceManager;
import android.os.RemoteException;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.ipc.DriverSession;
import dev.binderemu.runtime.internal.process.LocalContext;
import dev.binderemu.system.chaos.journal.Journal;
import java.lang.ref.Reference;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** Keeps an object published under the name {@code args[0]} in each context. */
public final class ServerMain implements Runnable {
    private static final long RETRY_NANOS = 50_000_000;

    private final String name;
    private final LocalContext context;
    private final Journal journal;
    private DriverSession session;
    private Callee callee;

    private ServerMain(String name, String context, Journal journal) {
        this.name = name;
        this.context = (LocalContext) ProcessState.self().context(context);
        this.journal = journal;
    }

    public static void main(String[] args) throws Exception {
        Actor actor = new Actor();
        Journal journal = Actor.journal(args[1]);
        for (String context : Actor.CONTEXTS) {
            new Thread(new ServerMain(args[0], context, journal)).start();
        }
        if (args[0].endsWith("forked")) {
            // It has no input, and it is the zygote that has to end it.
            Thread.currentThread().join();
        }
        actor.obey(words -> "");
    }

    @Override
    public void run() {
        while (true) {
            try {
                publishUntilTheManagerDies();
            } catch (RemoteException | DeviceUnavailableException e) {
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    /** To its clients a process that has lost its driver is dead, so each session gets an object of its own. */
    private void publishUntilTheManagerDies() throws RemoteException {
        DriverSession present = context.session();
        if (present != session) {
            session = present;
            callee = new Callee(journal);
        }
        IServiceManager names = IServiceManager.Stub.asInterface(session.contextObject());
        IBinder manager = names.checkService("manager");
        Semaphore died = new Semaphore(0);
        manager.linkToDeath(died::release, 0);
        names.addService(name, callee, false, IServiceManager.DUMP_FLAG_PRIORITY_DEFAULT);
        died.acquireUninterruptibly();
        Reference.reachabilityFence(manager);
    }
}
