package dev.binderemu.runtime.internal.process;

import android.os.Binder;
import android.os.IServiceManager;
import android.os.RemoteException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.internal.ipc.DriverSession;
import dev.binderemu.runtime.internal.ipc.ProxyCounter;
import dev.binderemu.runtime.internal.ipc.SessionOwner;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The one {@link BinderContext}: a session with the context's driver, and a new one when that has ended. */
public final class LocalContext implements BinderContext, SessionOwner {
    private final LocalProcess process;
    private final String name;
    private volatile @Nullable DriverSession session;

    LocalContext(LocalProcess process, String name) {
        this.process = process;
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public LocalProcess process() {
        return process;
    }

    /** The open session, made now if there is none. */
    public DriverSession session() {
        DriverSession open = openSession();
        if (open != null) {
            return open;
        }
        synchronized (process) {
            open = openSession();
            return open == null ? startSession() : open;
        }
    }

    public @Nullable DriverSession openSession() {
        DriverSession latest = session;
        return latest != null && latest.isOpen() ? latest : null;
    }

    private DriverSession startSession() {
        DriverFile file = process.openDriver(name);
        try {
            DriverSession started = DriverSession.start(file, process.threads(), this);
            session = started;
            if (process.wantsThreadPool()) {
                started.pool().start();
            }
            return started;
        } catch (IOException e) {
            file.close();
            throw new DeviceUnavailableException("The " + name + " driver could not be set up: " + e.getMessage(), e);
        }
    }

    public IServiceManager serviceManager() {
        StrayThreadGuard.check(process());
        return IServiceManager.Stub.asInterface(session().contextObject());
    }

    /** What to throw when a call to {@link #serviceManager()} has failed. */
    public DeviceUnavailableException noServiceManager(RemoteException cause) {
        return new DeviceUnavailableException(
                "The service manager of " + name + " did not answer (" + cause.getMessage()
                        + "). See whether it runs with `binder status`.",
                cause);
    }

    @Override
    public void open() {
        session();
    }

    @Override
    public boolean isOpen() {
        return openSession() != null;
    }

    @Override
    public boolean usesSharedMemory() {
        DriverSession open = openSession();
        return open != null && open.usesSharedMemory();
    }

    @Override
    public Binding bind() {
        return new ThreadBinding(this);
    }

    @Override
    public void joinThreadPool() {
        session().pool().join();
    }

    void startThreadPoolIfOpen() {
        DriverSession open = openSession();
        if (open != null) {
            open.pool().start();
        }
    }

    @Override
    public void setProcessFrozen(int pid, boolean frozen, Duration timeout) throws IOException {
        session().controls().freeze(pid, frozen, timeout);
    }

    void announce(ProcessEnding ending) {
        DriverSession open = openSession();
        if (open != null) {
            open.announce(ending);
        }
    }

    void release() {
        DriverSession latest = session;
        if (latest != null) {
            latest.release();
        }
    }

    @Override
    public @Nullable Binding enterProcess() {
        return ThreadBinding.isIn(process) ? null : process.bind();
    }

    @Override
    public ProxyCounter proxyCounter() {
        return process.proxyCounter();
    }

    @Override
    public void callFailed(Binder target, int code, boolean oneWay, Throwable thrown) {
        process.callFailureListener().callFailed(target, code, oneWay, thrown);
    }

    @Override
    public void killByFault() {
        process.killByFault();
    }

    @Override
    public void driverLost() {
        process.announceLoss(this);
    }

    @Override
    public String toString() {
        return name + " of " + process;
    }
}
