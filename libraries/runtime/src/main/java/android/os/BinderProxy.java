package android.os;

import dev.binderemu.runtime.internal.ipc.CallDispatcher;
import dev.binderemu.runtime.internal.ipc.Handle;
import dev.binderemu.runtime.internal.ipc.ProxyAccess;
import java.io.FileDescriptor;
import java.lang.ref.Reference;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * An object in another process. A process has one proxy for each, so {@code ==} compares the objects. The object is
 * kept alive until the proxy is collected.
 */
public final class BinderProxy implements IBinder {
    static {
        ProxyAccess.install(new ProxyAccess() {
            @Override
            protected BinderProxy newProxy(Handle handle) {
                return new BinderProxy(handle);
            }

            @Override
            protected Handle handleOf(BinderProxy proxy) {
                return proxy.handle;
            }
        });
    }

    private final Handle handle;
    private volatile @Nullable String descriptor;

    private BinderProxy(Handle handle) {
        this.handle = handle;
    }

    @Override
    public boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        try {
            return handle.transact(code, data, reply, flags);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    void requireRoom() {
        handle.requireRoom();
    }

    boolean hasVintfStability() {
        return handle.hasVintfStability();
    }

    @Override
    public boolean pingBinder() {
        try {
            ask(PING_TRANSACTION).recycle();
            return true;
        } catch (RemoteException e) {
            return false;
        }
    }

    @Override
    public boolean isBinderAlive() {
        return handle.isAlive();
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String wanted) {
        return null;
    }

    /** Asks once. As on Android, the answer is empty, and not an exception, if the object has none or is dead. */
    @Override
    public String getInterfaceDescriptor() throws RemoteException {
        String known = descriptor;
        if (known == null || known.isEmpty()) {
            try {
                Parcel reply = ask(INTERFACE_TRANSACTION);
                known = Objects.requireNonNullElse(reply.readString(), "");
                reply.recycle();
                descriptor = known;
            } catch (DeadObjectException e) {
                return "";
            }
        }
        return known;
    }

    @Override
    public @Nullable IBinder getExtension() throws RemoteException {
        Parcel reply = ask(CallDispatcher.EXTENSION_TRANSACTION);
        try {
            return reply.readStrongBinder();
        } finally {
            reply.recycle();
        }
    }

    /** Makes a call with no arguments. The caller recycles the reply. */
    private Parcel ask(int code) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            transact(code, data, reply, 0);
            return reply;
        } finally {
            data.recycle();
        }
    }

    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException {
        handle.obituary().link(Objects.requireNonNull(recipient));
        Reference.reachabilityFence(this);
    }

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        handle.obituary().unlink(Objects.requireNonNull(recipient));
        Reference.reachabilityFence(this);
        return true;
    }

    @Override
    public void addFrozenStateChangeCallback(Executor executor, FrozenStateChangeCallback callback)
            throws RemoteException {
        handle.freezeWatch().add(this, Objects.requireNonNull(executor), Objects.requireNonNull(callback));
        Reference.reachabilityFence(this);
    }

    @Override
    public boolean removeFrozenStateChangeCallback(FrozenStateChangeCallback callback) {
        handle.freezeWatch().remove(callback);
        Reference.reachabilityFence(this);
        return true;
    }

    @Override
    public void dump(FileDescriptor fd, String @Nullable [] args) throws RemoteException {
        callAndRecycle(DUMP_TRANSACTION, dumpRequest(fd, args), 0);
    }

    @Override
    public void dumpAsync(FileDescriptor fd, String @Nullable [] args) throws RemoteException {
        callAndRecycle(DUMP_TRANSACTION, dumpRequest(fd, args), FLAG_ONEWAY);
    }

    private static Parcel dumpRequest(FileDescriptor fd, String @Nullable [] args) {
        Parcel data = Parcel.obtain();
        data.writeFileDescriptor(fd);
        data.writeStringArray(args);
        return data;
    }

    @Override
    public void shellCommand(
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            @Nullable ShellCallback callback,
            ResultReceiver resultReceiver)
            throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeFileDescriptor(Objects.requireNonNull(in, "in"));
        data.writeFileDescriptor(Objects.requireNonNull(out, "out"));
        data.writeFileDescriptor(Objects.requireNonNull(err, "err"));
        data.writeStringArray(args);
        ShellCallback.writeToParcel(callback, data);
        resultReceiver.writeToParcel(data, 0);
        callAndRecycle(SHELL_COMMAND_TRANSACTION, data, 0);
    }

    private void callAndRecycle(int code, Parcel data, int flags) throws RemoteException {
        Parcel reply = Parcel.obtain();
        try {
            transact(code, data, reply, flags);
            reply.readException();
        } finally {
            data.recycle();
            reply.recycle();
        }
    }
}
