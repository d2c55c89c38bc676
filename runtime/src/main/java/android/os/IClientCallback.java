package android.os;

import org.jspecify.annotations.Nullable;

/** Told that a lazy service has gained its first client, or lost its last. */
public interface IClientCallback extends IInterface {
    String DESCRIPTOR = "android.os.IClientCallback";

    void onClients(IBinder registered, boolean hasClients) throws RemoteException;

    /** The serving side. */
    @SuppressWarnings("NullAway") // As in generated code, a null from the wire is passed on.
    abstract class Stub extends Binder implements IClientCallback {
        static final int TRANSACTION_onClients = IBinder.FIRST_CALL_TRANSACTION;

        public Stub() {
            attachInterface(this, DESCRIPTOR);
        }

        public static IClientCallback asInterface(IBinder binder) {
            if (binder == null) {
                return null;
            }
            return binder.queryLocalInterface(DESCRIPTOR) instanceof IClientCallback local ? local : new Proxy(binder);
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
                case TRANSACTION_onClients -> {
                    IBinder registered = data.readStrongBinder();
                    boolean hasClients = data.readBoolean();
                    data.enforceNoDataAvail();
                    onClients(registered, hasClients);
                }
                default -> {
                    return super.onTransact(code, data, reply, flags);
                }
            }
            return true;
        }

        private static final class Proxy implements IClientCallback {
            private final IBinder remote;

            Proxy(IBinder remote) {
                this.remote = remote;
            }

            @Override
            public IBinder asBinder() {
                return remote;
            }

            @Override
            public void onClients(IBinder registered, boolean hasClients) throws RemoteException {
                Parcel data = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeStrongBinder(registered);
                    data.writeBoolean(hasClients);
                    remote.transact(TRANSACTION_onClients, data, null, IBinder.FLAG_ONEWAY);
                } finally {
                    data.recycle();
                }
            }
        }
    }
}
