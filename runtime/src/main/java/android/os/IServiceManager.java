package android.os;

import org.jspecify.annotations.Nullable;

/** What answers on handle 0, with Android 14's transaction codes. */
public interface IServiceManager extends IInterface {
    String DESCRIPTOR = "android.os.IServiceManager";

    int DUMP_FLAG_PRIORITY_CRITICAL = 1;
    int DUMP_FLAG_PRIORITY_HIGH = 2;
    int DUMP_FLAG_PRIORITY_NORMAL = 4;
    int DUMP_FLAG_PRIORITY_DEFAULT = 8;
    int DUMP_FLAG_PRIORITY_ALL = 15;
    int DUMP_FLAG_PROTO = 16;

    @Nullable
    IBinder getService(String name) throws RemoteException;

    @Nullable
    IBinder checkService(String name) throws RemoteException;

    void addService(String name, IBinder service, boolean allowIsolated, int dumpPriority) throws RemoteException;

    String[] listServices(int dumpPriority) throws RemoteException;

    void registerForNotifications(String name, IServiceCallback callback) throws RemoteException;

    void unregisterForNotifications(String name, IServiceCallback callback) throws RemoteException;

    boolean isDeclared(String name) throws RemoteException;

    String[] getDeclaredInstances(String iface) throws RemoteException;

    @Nullable
    String updatableViaApex(String name) throws RemoteException;

    String[] getUpdatableNames(String apexName) throws RemoteException;

    @Nullable
    ConnectionInfo getConnectionInfo(String name) throws RemoteException;

    void registerClientCallback(String name, IBinder service, IClientCallback callback) throws RemoteException;

    void tryUnregisterService(String name, IBinder service) throws RemoteException;

    ServiceDebugInfo[] getServiceDebugInfo() throws RemoteException;

    /** The serving side. */
    @SuppressWarnings("NullAway") // As in generated code, a null from the wire is passed on.
    abstract class Stub extends Binder implements IServiceManager {
        static final int TRANSACTION_getService = IBinder.FIRST_CALL_TRANSACTION;
        static final int TRANSACTION_checkService = IBinder.FIRST_CALL_TRANSACTION + 1;
        static final int TRANSACTION_addService = IBinder.FIRST_CALL_TRANSACTION + 2;
        static final int TRANSACTION_listServices = IBinder.FIRST_CALL_TRANSACTION + 3;
        static final int TRANSACTION_registerForNotifications = IBinder.FIRST_CALL_TRANSACTION + 4;
        static final int TRANSACTION_unregisterForNotifications = IBinder.FIRST_CALL_TRANSACTION + 5;
        static final int TRANSACTION_isDeclared = IBinder.FIRST_CALL_TRANSACTION + 6;
        static final int TRANSACTION_getDeclaredInstances = IBinder.FIRST_CALL_TRANSACTION + 7;
        static final int TRANSACTION_updatableViaApex = IBinder.FIRST_CALL_TRANSACTION + 8;
        static final int TRANSACTION_getUpdatableNames = IBinder.FIRST_CALL_TRANSACTION + 9;
        static final int TRANSACTION_getConnectionInfo = IBinder.FIRST_CALL_TRANSACTION + 10;
        static final int TRANSACTION_registerClientCallback = IBinder.FIRST_CALL_TRANSACTION + 11;
        static final int TRANSACTION_tryUnregisterService = IBinder.FIRST_CALL_TRANSACTION + 12;
        static final int TRANSACTION_getServiceDebugInfo = IBinder.FIRST_CALL_TRANSACTION + 13;

        public Stub() {
            attachInterface(this, DESCRIPTOR);
        }

        public static IServiceManager asInterface(IBinder binder) {
            if (binder == null) {
                return null;
            }
            return binder.queryLocalInterface(DESCRIPTOR) instanceof IServiceManager local ? local : new Proxy(binder);
        }

        @Override
        public IBinder asBinder() {
            return this;
        }

        @Override
        @SuppressWarnings("checkstyle:MethodLength")
        public boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
            if (code >= IBinder.FIRST_CALL_TRANSACTION && code <= IBinder.LAST_CALL_TRANSACTION) {
                data.enforceInterface(DESCRIPTOR);
            }
            switch (code) {
                case TRANSACTION_getService -> {
                    String name = data.readString();
                    data.enforceNoDataAvail();
                    IBinder result = getService(name);
                    reply.writeNoException();
                    reply.writeStrongBinder(result);
                }
                case TRANSACTION_checkService -> {
                    String name = data.readString();
                    data.enforceNoDataAvail();
                    IBinder result = checkService(name);
                    reply.writeNoException();
                    reply.writeStrongBinder(result);
                }
                case TRANSACTION_addService -> {
                    String name = data.readString();
                    IBinder service = data.readStrongBinder();
                    boolean allowIsolated = data.readBoolean();
                    int dumpPriority = data.readInt();
                    data.enforceNoDataAvail();
                    addService(name, service, allowIsolated, dumpPriority);
                    reply.writeNoException();
                }
                case TRANSACTION_listServices -> {
                    int dumpPriority = data.readInt();
                    data.enforceNoDataAvail();
                    String[] result = listServices(dumpPriority);
                    reply.writeNoException();
                    reply.writeStringArray(result);
                }
                case TRANSACTION_registerForNotifications -> {
                    String name = data.readString();
                    IServiceCallback callback = IServiceCallback.Stub.asInterface(data.readStrongBinder());
                    data.enforceNoDataAvail();
                    registerForNotifications(name, callback);
                    reply.writeNoException();
                }
                case TRANSACTION_unregisterForNotifications -> {
                    String name = data.readString();
                    IServiceCallback callback = IServiceCallback.Stub.asInterface(data.readStrongBinder());
                    data.enforceNoDataAvail();
                    unregisterForNotifications(name, callback);
                    reply.writeNoException();
                }
                case TRANSACTION_isDeclared -> {
                    String name = data.readString();
                    data.enforceNoDataAvail();
                    boolean result = isDeclared(name);
                    reply.writeNoException();
                    reply.writeBoolean(result);
                }
                case TRANSACTION_getDeclaredInstances -> {
                    String iface = data.readString();
                    data.enforceNoDataAvail();
                    String[] result = getDeclaredInstances(iface);
                    reply.writeNoException();
                    reply.writeStringArray(result);
                }
                case TRANSACTION_updatableViaApex -> {
                    String name = data.readString();
                    data.enforceNoDataAvail();
                    String result = updatableViaApex(name);
                    reply.writeNoException();
                    reply.writeString(result);
                }
                case TRANSACTION_getUpdatableNames -> {
                    String apexName = data.readString();
                    data.enforceNoDataAvail();
                    String[] result = getUpdatableNames(apexName);
                    reply.writeNoException();
                    reply.writeStringArray(result);
                }
                case TRANSACTION_getConnectionInfo -> {
                    String name = data.readString();
                    data.enforceNoDataAvail();
                    ConnectionInfo result = getConnectionInfo(name);
                    reply.writeNoException();
                    reply.writeTypedObject(result, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
                }
                case TRANSACTION_registerClientCallback -> {
                    String name = data.readString();
                    IBinder service = data.readStrongBinder();
                    IClientCallback callback = IClientCallback.Stub.asInterface(data.readStrongBinder());
                    data.enforceNoDataAvail();
                    registerClientCallback(name, service, callback);
                    reply.writeNoException();
                }
                case TRANSACTION_tryUnregisterService -> {
                    String name = data.readString();
                    IBinder service = data.readStrongBinder();
                    data.enforceNoDataAvail();
                    tryUnregisterService(name, service);
                    reply.writeNoException();
                }
                case TRANSACTION_getServiceDebugInfo -> {
                    ServiceDebugInfo[] result = getServiceDebugInfo();
                    reply.writeNoException();
                    reply.writeTypedArray(result, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
                }
                default -> {
                    return super.onTransact(code, data, reply, flags);
                }
            }
            return true;
        }

        private static final class Proxy implements IServiceManager {
            private final IBinder remote;

            Proxy(IBinder remote) {
                this.remote = remote;
            }

            @Override
            public IBinder asBinder() {
                return remote;
            }

            @Override
            public @Nullable IBinder getService(String name) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    remote.transact(TRANSACTION_getService, data, reply, 0);
                    reply.readException();
                    return reply.readStrongBinder();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public @Nullable IBinder checkService(String name) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    remote.transact(TRANSACTION_checkService, data, reply, 0);
                    reply.readException();
                    return reply.readStrongBinder();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public void addService(String name, IBinder service, boolean allowIsolated, int dumpPriority)
                    throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongBinder(service);
                    data.writeBoolean(allowIsolated);
                    data.writeInt(dumpPriority);
                    remote.transact(TRANSACTION_addService, data, reply, 0);
                    reply.readException();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public String[] listServices(int dumpPriority) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeInt(dumpPriority);
                    remote.transact(TRANSACTION_listServices, data, reply, 0);
                    reply.readException();
                    return reply.createStringArray();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public void registerForNotifications(String name, IServiceCallback callback) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongInterface(callback);
                    remote.transact(TRANSACTION_registerForNotifications, data, reply, 0);
                    reply.readException();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public void unregisterForNotifications(String name, IServiceCallback callback) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongInterface(callback);
                    remote.transact(TRANSACTION_unregisterForNotifications, data, reply, 0);
                    reply.readException();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public boolean isDeclared(String name) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    remote.transact(TRANSACTION_isDeclared, data, reply, 0);
                    reply.readException();
                    return reply.readBoolean();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public String[] getDeclaredInstances(String iface) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(iface);
                    remote.transact(TRANSACTION_getDeclaredInstances, data, reply, 0);
                    reply.readException();
                    return reply.createStringArray();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public @Nullable String updatableViaApex(String name) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    remote.transact(TRANSACTION_updatableViaApex, data, reply, 0);
                    reply.readException();
                    return reply.readString();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public String[] getUpdatableNames(String apexName) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(apexName);
                    remote.transact(TRANSACTION_getUpdatableNames, data, reply, 0);
                    reply.readException();
                    return reply.createStringArray();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public @Nullable ConnectionInfo getConnectionInfo(String name) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    remote.transact(TRANSACTION_getConnectionInfo, data, reply, 0);
                    reply.readException();
                    return reply.readTypedObject(ConnectionInfo.CREATOR);
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public void registerClientCallback(String name, IBinder service, IClientCallback callback)
                    throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongBinder(service);
                    data.writeStrongInterface(callback);
                    remote.transact(TRANSACTION_registerClientCallback, data, reply, 0);
                    reply.readException();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public void tryUnregisterService(String name, IBinder service) throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    data.writeString(name);
                    data.writeStrongBinder(service);
                    remote.transact(TRANSACTION_tryUnregisterService, data, reply, 0);
                    reply.readException();
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }

            @Override
            public ServiceDebugInfo[] getServiceDebugInfo() throws RemoteException {
                Parcel data = Parcel.obtain();
                Parcel reply = Parcel.obtain();
                try {
                    data.writeInterfaceToken(DESCRIPTOR);
                    remote.transact(TRANSACTION_getServiceDebugInfo, data, reply, 0);
                    reply.readException();
                    return reply.createTypedArray(ServiceDebugInfo.CREATOR);
                } finally {
                    reply.recycle();
                    data.recycle();
                }
            }
        }
    }
}
