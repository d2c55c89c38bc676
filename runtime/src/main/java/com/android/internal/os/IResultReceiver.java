package com.android.internal.os;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import org.jspecify.annotations.Nullable;

/** What a {@code ResultReceiver} sends through. */
public interface IResultReceiver extends IInterface {
    String DESCRIPTOR = "com.android.internal.os.IResultReceiver";

    void send(int resultCode, @Nullable Bundle resultData) throws RemoteException;

    /** The serving side. */
    @SuppressWarnings("NullAway") // As in generated code, a null from the wire is passed on.
    abstract class Stub extends Binder implements IResultReceiver {
        static final int TRANSACTION_send = IBinder.FIRST_CALL_TRANSACTION;

        public Stub() {
            attachInterface(this, DESCRIPTOR);
        }

        public static IResultReceiver asInterface(IBinder binder) {
            if (binder == null) {
                return null;
            }
            return binder.queryLocalInterface(DESCRIPTOR) instanceof IResultReceiver local ? local : new Proxy(binder);
        }

        @Override
        public IBinder asBinder() {
            return this;
        }

        @Override
        public boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
            if (code >= IBinder.FIRST_CALL_TRANSACTION && code <= IBinder.LAST_CALL_TRANSACTION) {
                data.enforceInterface(DESCRIPTOR);
            }
            switch (code) {
                case TRANSACTION_send -> {
                    int resultCode = data.readInt();
                    Bundle resultData = data.readTypedObject(Bundle.CREATOR);
                    data.enforceNoDataAvail();
                    send(resultCode, resultData);
                }
                default -> {
                    return super.onTransact(code, data, reply, flags);
                }
            }
            return true;
        }

        private static final class Proxy implements IResultReceiver {
            private final IBinder remote;

            Proxy(IBinder remote) {
                this.remote = remote;
            }

            @Override
            public IBinder asBinder() {
                return remote;
            }

            @Override
            public void send(int resultCode, @Nullable Bundle resultData) throws RemoteException {
                Parcel data = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeInt(resultCode);
                    data.writeTypedObject(resultData, 0);
                    remote.transact(TRANSACTION_send, data, null, IBinder.FLAG_ONEWAY);
                } finally {
                    data.recycle();
                }
            }
        }
    }
}
