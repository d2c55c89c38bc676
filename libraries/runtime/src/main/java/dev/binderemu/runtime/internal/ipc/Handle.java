package dev.binderemu.runtime.internal.ipc;

import android.os.BinderProxy;
import android.os.DeadObjectException;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.io.IOException;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The process's one reference to a remote object, which is what libbinder calls a BpBinder. */
public final class Handle {
    static final String DIED = "the object's process has died";

    private static final long NO_COOKIE = 0;

    private final DriverSession session;
    private final int number;
    private final long cookie;
    private final Obituary obituary = new Obituary(this);
    private final FreezeWatch freezeWatch = new FreezeWatch(this);
    private volatile @Nullable WeakReference<BinderProxy> proxy;
    /** How many proxies have not been reported as collected. Guarded by the table. */
    private int proxies;

    private volatile boolean vintf;
    private volatile boolean overLimit;
    private volatile @Nullable String causeOfDeath;

    /** @param cookie what the driver's notices call this handle: its number, under a serial that is never reused */
    Handle(DriverSession session, int number, long cookie) {
        this.session = session;
        this.number = number;
        this.cookie = cookie;
    }

    static Handle ofContextManager(DriverSession session) {
        return new Handle(session, 0, NO_COOKIE);
    }

    public int number() {
        return number;
    }

    /** Whether the object came marked as stable between the system and the vendor. */
    public boolean hasVintfStability() {
        return vintf;
    }

    void markVintfStability() {
        vintf = true;
    }

    void markOverLimit() {
        overLimit = true;
    }

    /** Fails as Android does when the proxy that is being read is one too many. */
    public void requireRoom() {
        if (overLimit) {
            overLimit = false;
            String why = "A debuggable Android crashes a process that holds " + HandleTable.MAX_PROXIES + " proxies.";
            if (Strictness.current().refuses(Violation.TOO_MANY_PROXIES, why)) {
                throw new AssertionError(
                        "Binder ProxyMap has too many entries: " + HandleTable.MAX_PROXIES + ". BinderProxy leak?");
            }
        }
    }

    public Obituary obituary() {
        return obituary;
    }

    public FreezeWatch freezeWatch() {
        return freezeWatch;
    }

    DriverSession session() {
        return session;
    }

    long cookie() {
        return cookie;
    }

    @Nullable
    BinderProxy proxy() {
        WeakReference<BinderProxy> latest = proxy;
        return latest == null ? null : latest.get();
    }

    /** False once its proxy has been found unreachable. A new handle is about to get one. */
    boolean isInUse() {
        return proxy == null || proxy() != null;
    }

    void adopt(BinderProxy newProxy) {
        proxy = new WeakReference<>(newProxy);
        proxies++;
    }

    /** Returns whether that was the last one. */
    boolean dropProxy() {
        return --proxies == 0;
    }

    public boolean isAlive() {
        return causeOfDeath == null && session.isOpen();
    }

    /** Handle 0 is spared, because a new context manager may come. */
    void markDead(String cause) {
        if (cookie != NO_COOKIE && causeOfDeath == null) {
            causeOfDeath = cause;
        }
    }

    DeadObjectException deadObject() {
        return new DeadObjectException(session.isOpen() ? causeOfDeath : session.whyEnded());
    }

    /** Makes a call, and returns false if the object did not know its code. The caller keeps the proxy reachable. */
    public boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        if (causeOfDeath != null) {
            throw deadObject();
        }
        ParcelBuffer request = ParcelAccess.buffer(data);
        int size = request.length();
        if (size > TransactionStatus.LARGE_BYTES) {
            warnOfSize(code, request);
        }
        session.pendingReleases().freeBuffers();
        try {
            IPCThreadState thread = session.thread();
            int status = thread.transact(number, code, request, reply, flags);
            return status == TransactionStatus.OK || failed(status, size, thread.explanation());
        } catch (IOException e) {
            throw (DeadObjectException)
                    new DeadObjectException(session.isOpen() ? e.getMessage() : session.whyEnded()).initCause(e);
        }
    }

    private boolean failed(int status, int size, @Nullable String explanation) throws RemoteException {
        if (status == TransactionStatus.DEAD_OBJECT) {
            markDead(explanation == null ? DIED : explanation);
        }
        if (status != TransactionStatus.UNKNOWN_TRANSACTION) {
            throw TransactionStatus.toException(status, size, explanation);
        }
        return false;
    }

    private static void warnOfSize(int code, ParcelBuffer request) {
        Log.w(
                "BpBinder",
                "Large outgoing transaction of " + request.length() + " bytes, interface descriptor "
                        + request.interfaceName() + ", code " + code);
    }
}
