package dev.binderemu.servicemanager.internal;

import android.os.IBinder;
import android.os.IClientCallback;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.ipc.HidlCalls;

/** A lazy HIDL service's callback, in the shape that {@link ClientCounter} knows. */
record HidlClientCallback(IBinder asBinder) implements IClientCallback {
    private static final String TOKEN = "android.hidl.manager@1.2::IClientCallback";

    @Override
    public void onClients(IBinder service, boolean hasClients) throws RemoteException {
        HidlCalls.oneWay(
                asBinder,
                TOKEN,
                IBinder.FIRST_CALL_TRANSACTION,
                out -> out.binder(service).bool(hasClients));
    }
}
