package dev.binderemu.inspector.internal;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.util.ArrayList;
import java.util.List;

/** A published object whose methods are lambdas. It names them as a generated stub does. */
final class Service extends Binder {
    private final String name;
    private final List<String> methods = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();

    interface Body {
        void run() throws Exception;
    }

    Service(String name, String descriptor) {
        this.name = name;
        attachInterface(null, descriptor);
    }

    String name() {
        return name;
    }

    Service with(String method, Body body) {
        methods.add(method);
        bodies.add(body);
        return this;
    }

    Service publishIn(ProcessState process) {
        process.startThreadPool();
        process.run(() -> ServiceManager.addService(name, this));
        return this;
    }

    /** Looks the service up as {@code client}, whose reference lasts as long as the result is kept. */
    Remote from(ProcessState client) throws Exception {
        return new Remote(client.call(() -> ServiceManager.getService(name)), this);
    }

    @Override
    public String getTransactionName(int code) {
        return code >= FIRST_CALL_TRANSACTION && code <= methods.size() ? methods.get(code - 1) : null;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
        if (getTransactionName(code) == null) {
            return super.onTransact(code, data, reply, flags);
        }
        try {
            bodies.get(code - 1).run();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        reply.writeNoException();
        return true;
    }

    record Remote(IBinder proxy, Service service) {
        void call(String method, byte[] argument) throws RemoteException {
            send(method, argument, 0);
        }

        void call(String method) throws RemoteException {
            call(method, new byte[0]);
        }

        void post(String method, int bytes) throws RemoteException {
            send(method, new byte[bytes], FLAG_ONEWAY);
        }

        private void send(String method, byte[] argument, int flags) throws RemoteException {
            Parcel data = Parcel.obtain();
            Parcel reply = Parcel.obtain();
            try {
                data.writeByteArray(argument);
                proxy.transact(service.methods.indexOf(method) + 1, data, reply, flags);
            } finally {
                data.recycle();
                reply.recycle();
            }
        }
    }
}
