package android.os;

import org.jspecify.annotations.Nullable;

/** Told that a name has been given a service. */
public interface IServiceCallback extends IInterface {
    String DESCRIPTOR = "android.os.IServiceCallback";

    void onRegistration(String name, IBinder binder) throws RemoteException;

    /** The serving side. */
    @SuppressWarnings("NullAway") // As in generated code, a null from the wire is passed on.
    abstract class Stub extends Binder implements IServiceCallback {
        static final int TRANSACTION_onRegistration = IBinder.FIRST_CALL_TRANSACTION;

        public Stub() {
            attachInterface(this, DESCRIPTOR);
        }

        public static IServiceCallback asInterface(IBinder binder) {
            if (binder == null) {
                return null;
            }
            return binder.queryLocalInterface(DESCRIPTOR) instanceof IServiceCallback local ? local : new Proxy(binder);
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
                case TRANSACTION_onRegistration -> {
                    String name = data.readString();
                    IBinder binder = data.readStrongBinder();
                    data.enforceNoDataAvail();
                    onRegistration(name, binder);
                }
                default -> {
                    return super.onTransact(code, data, reply, flags);
                }
            }
            return true;
        }

        private static final class Proxy implements IServiceCallback {
            private final IBinder remote;

            Proxy(IBinder remote) {
                this.remote = remote;
            }

            @Override
            public IBinder asBinder() {
                return remote;
            }

            @Override
            public void onRegistration(String name, IBinder binder) throws RemoteException {
                Parcel data = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongBinder(binder);
                    remote.transact(TRANSACTION_onRegistration, data, null, IBinder.FLAG_ONEWAY);
                } finally {
                    data.recycle();
                }
            }
        }
    }
}
