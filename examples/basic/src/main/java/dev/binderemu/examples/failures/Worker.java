package dev.binderemu.examples.failures;

import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.util.List;
import java.util.Objects;

/** The server of every example. Run alone, it is the one that {@link FrozenServer} calls. */
public final class Worker extends IWorker.Stub {
    static final String NAME = "worker";
    static final byte[] NOTHING = new byte[0];

    private final Job job;

    /** What the worker does for each call. */
    interface Job {
        void run() throws RemoteException, InterruptedException;
    }

    private Worker(Job job) {
        this.job = job;
    }

    public static void main(String[] args) throws InterruptedException {
        ServiceManager.addService(NAME, new Worker(() -> System.out.println("a call was served")));
        Thread.currentThread().join();
    }

    /**
     * Starts a worker as a second process of the device, simulated inside this JVM, and returns the name that it
     * is published under.
     */
    static String start(String processName, int threads, Job job) {
        ProcessState process = ProcessState.builder()
                .fromEnvironment()
                .name(processName)
                .maxThreads(threads - 1)
                .build();
        process.startThreadPool();
        String name = processName + "." + process.pid();
        process.run(() -> ServiceManager.addService(name, new Worker(job)));
        return name;
    }

    /** The calling process's proxy for a worker. */
    static IWorker find(String name) {
        return IWorker.Stub.asInterface(Objects.requireNonNull(ServiceManager.waitForService(name)));
    }

    /** With the argument {@code stay}, an example does not end, so that its state can be looked at. */
    static void stayIfAsked(String[] args) throws InterruptedException {
        if (List.of(args).contains("stay")) {
            System.out.println("staying as it is, until it is killed");
            Thread.currentThread().join();
        }
    }

    @Override
    public void call(byte[] data) throws RemoteException {
        try {
            job.run();
        } catch (InterruptedException e) {
            throw new IllegalStateException("the worker's process was closed", e);
        }
    }

    @Override
    public void post(byte[] data) throws RemoteException {
        call(data);
    }

    @Override
    public int getPid() {
        return Process.myPid();
    }
}
