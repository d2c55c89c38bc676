package dev.binderemu.starter.internal.contract;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The caller's end of a call to a plain interface. */
final class PlainProxy extends ProxyHandler {
    static final String THREW = "threw an exception that cannot cross processes, which is in its log";

    private final PlainContract contract;
    private final WeakPairCache.Key key;

    private enum HasCode {
        YES,
        NO,
        UNKNOWN
    }

    PlainProxy(PlainContract contract, WeakPairCache.Key key) {
        this.contract = contract;
        this.key = key;
    }

    @Override
    protected IBinder binder() {
        return (IBinder) key.object();
    }

    @Override
    protected Object identity() {
        return key;
    }

    @Override
    protected @Nullable Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        RemoteMethod remote = contract.find(method);
        if (remote == null) {
            return runDefault(proxy, method, arguments);
        }
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeInterfaceToken(contract.descriptor());
            if (remote.isFuture()) {
                CompletableFuture<@Nullable Object> future = new CompletableFuture<>();
                if (start(remote, new FutureReceiver(remote, future), arguments, data, reply)) {
                    return future;
                }
            } else {
                remote.writeArguments(data, arguments);
                if (remote.isOneWay()) {
                    binder().transact(remote.code(), data, null, IBinder.FLAG_ONEWAY);
                    return null;
                }
                if (binder().transact(remote.code(), data, reply, 0)) {
                    return remote.readResult(reply);
                }
            }
        } finally {
            reply.recycle();
            data.recycle();
        }
        HasCode hasCode = askFor(remote);
        if (hasCode == HasCode.NO && method.isDefault()) {
            return runDefault(proxy, method, arguments);
        }
        throw new RemoteException(explain(hasCode));
    }

    /** The call is two-way, so that a refusal or an unknown method shows at once. Its reply is empty otherwise. */
    private boolean start(
            RemoteMethod remote, FutureReceiver receiver, @Nullable Object[] arguments, Parcel data, Parcel reply)
            throws RemoteException {
        data.writeStrongBinder(receiver);
        remote.writeArguments(data, arguments);
        if (!binder().transact(remote.code(), data, reply, 0)) {
            return false;
        }
        // The reply is empty unless the method threw, and reading past its end would count as a failure.
        if (reply.dataSize() > 0) {
            reply.readException();
        }
        receiver.watch(binder());
        return true;
    }

    private HasCode askFor(RemoteMethod remote) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeInt(remote.code());
            if (binder().transact(PlainStub.HAS_CODE_TRANSACTION, data, reply, 0)
                    && reply.dataSize() == Integer.BYTES) {
                return reply.readBoolean() ? HasCode.YES : HasCode.NO;
            }
            // Only a plain stub has codes that come from names.
            return remote.isPinned() ? HasCode.UNKNOWN : HasCode.NO;
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    private static String explain(HasCode hasCode) {
        return switch (hasCode) {
            case YES -> "the service " + THREW;
            case NO -> "the service has no such method, so it has another version of the interface";
            case UNKNOWN -> "the service has no such method, or " + THREW;
        };
    }

    /** Unlike InvocationHandler.invokeDefault, this also works for an interface that is not public. */
    private static @Nullable Object runDefault(Object proxy, Method method, @Nullable Object[] arguments)
            throws Throwable {
        Class<?> declaring = method.getDeclaringClass();
        if (Modifier.isPublic(declaring.getModifiers())) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        return MethodHandles.privateLookupIn(declaring, MethodHandles.lookup())
                .unreflectSpecial(method, declaring)
                .asFixedArity()
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    @Override
    public String toString() {
        return contract.descriptor() + " proxy@" + Integer.toHexString(key.hashCode());
    }
}
