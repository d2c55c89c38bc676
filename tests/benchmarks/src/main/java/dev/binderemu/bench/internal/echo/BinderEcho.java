package dev.binderemu.bench.internal.echo;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The echo through {@code android.os}, with the token and the exception header that a generated stub has. */
public record BinderEcho(boolean sharedMemory) implements EchoStack {
    static final String DESCRIPTOR = "dev.binderemu.bench.IEcho";
    static final int ECHO = IBinder.FIRST_CALL_TRANSACTION;
    /** Answers with as many new objects as it is asked for. */
    static final int MINT = ECHO + 1;

    @Override
    public String serve(String via) {
        join();
        String name = "echo-" + ProcessState.self().pid();
        ServiceManager.addService(name, new Service());
        return name;
    }

    @Override
    public Callable<Echo> connect(String address) {
        join();
        IBinder remote = Objects.requireNonNull(ServiceManager.waitForService(address));
        return () -> payload -> echo(remote, payload);
    }

    private void join() {
        ProcessState.setDefault(
                ProcessState.builder().sharedMemory(sharedMemory).build());
        ProcessState.self().startThreadPool();
        if (ProcessState.self().context().usesSharedMemory() != sharedMemory) {
            System.err.println("Shared memory does not work here, so Binder's figures are those of TCP.");
        }
    }

    public static byte[] echo(IBinder remote, byte[] payload) throws RemoteException {
        Parcel data = Parcel.obtain(remote);
        Parcel reply = Parcel.obtain();
        try {
            data.writeInterfaceToken(DESCRIPTOR);
            data.writeByteArray(payload);
            remote.transact(ECHO, data, reply, 0);
            reply.readException();
            return Objects.requireNonNull(reply.createByteArray());
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    static final class Service extends Binder {
        @Override
        protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
            if (reply == null || (code != ECHO && code != MINT)) {
                return super.onTransact(code, data, reply, flags);
            }
            data.enforceInterface(DESCRIPTOR);
            reply.writeNoException();
            if (code == ECHO) {
                reply.writeByteArray(data.createByteArray());
            } else {
                for (int left = data.readInt(); left > 0; left--) {
                    reply.writeStrongBinder(new Binder());
                }
            }
            return true;
        }
    }
}
