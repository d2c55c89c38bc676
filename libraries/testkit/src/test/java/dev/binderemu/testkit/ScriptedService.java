package dev.binderemu.testkit;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.util.concurrent.FutureTask;

/** A service whose one method does what a test says. Its code is far from AIDL's, as a plain interface's is. */
final class ScriptedService extends Binder {
    static final String DESCRIPTOR = "test.IScripted";
    static final int CODE = 0x123456;

    private final Script script;

    interface Script {
        void run(Parcel data, Parcel reply) throws RemoteException, InterruptedException;
    }

    ScriptedService(Script script) {
        this.script = script;
        attachInterface(null, DESCRIPTOR);
    }

    static ScriptedService idle() {
        return new ScriptedService((data, reply) -> {});
    }

    /** Serves each call until its process is killed. */
    static ScriptedService stuck() {
        return new ScriptedService((data, reply) -> Thread.currentThread().join());
    }

    /** Returns the reply, which the caller may keep. */
    static Parcel send(IBinder target, int bytes, int flags) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeByteArray(new byte[bytes - Integer.BYTES]);
        target.transact(CODE, data, reply, flags);
        return reply;
    }

    static void call(IBinder target, int bytes) throws RemoteException {
        send(target, bytes, 0).recycle();
    }

    /** The call ends with its device. */
    static void callInBackground(IBinder target, int bytes) {
        new Thread(new FutureTask<>(() -> send(target, bytes, 0)), "caller").start();
    }

    @Override
    public String getTransactionName(int code) {
        return code == CODE ? "act" : null;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
        try {
            script.run(data, reply);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }
}
