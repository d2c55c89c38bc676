package android.os;

import org.jspecify.annotations.Nullable;

/** What a {@link Messenger} sends through. */
public interface IMessenger extends IInterface {
    String DESCRIPTOR = "android.os.IMessenger";

    void send(Message msg) throws RemoteException;

    /** The serving side. */
    @SuppressWarnings("NullAway") // As in generated code, a null from the wire is passed on.
    abstract class Stub extends Binder implements IMessenger {
        static final int TRANSACTION_send = IBinder.FIRST_CALL_TRANSACTION;

        public Stub() {
            attachInterface(this, DESCRIPTOR);
        }

        public static IMessenger asInterface(IBinder binder) {
            if (binder == null) {
                return null;
            }
            return binder.queryLocalInterface(DESCRIPTOR) instanceof IMessenger local ? local : new Proxy(binder);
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
                    Message msg = data.readTypedObject(Message.CREATOR);
                    data.enforceNoDataAvail();
                    send(msg);
                }
                default -> {
                    return super.onTransact(code, data, reply, flags);
                }
            }
            return true;
        }

        private static final class Proxy implements IMessenger {
            private final IBinder remote;

            Proxy(IBinder remote) {
                this.remote = remote;
            }

            @Override
            public IBinder asBinder() {
                return remote;
            }

            @Override
            public void send(Message msg) throws RemoteException {
                Parcel data = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeTypedObject(msg, 0);
                    remote.transact(TRANSACTION_send, data, null, IBinder.FLAG_ONEWAY);
                } finally {
                    data.recycle();
                }
            }
        }
    }
}
