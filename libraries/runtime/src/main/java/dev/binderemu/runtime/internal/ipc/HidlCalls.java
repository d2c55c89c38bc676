package dev.binderemu.runtime.internal.ipc;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.runtime.internal.parcel.HidlReader;
import dev.binderemu.runtime.internal.parcel.HidlWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes HIDL calls, for the service manager and the command. */
public final class HidlCalls {
    private HidlCalls() {}

    /** @param results reads what follows the reply's status */
    public static <T extends @Nullable Object> T call(
            IBinder target, HidlMethod method, Consumer<HidlWriter> arguments, Function<HidlReader, T> results)
            throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            arguments.accept(new HidlWriter(data).token(method.token()));
            if (!target.transact(method.code(), data, reply, 0)) {
                throw new RemoteException("The object does not know HIDL's " + method.methodName() + ".");
            }
            return results.apply(new HidlReader(reply).ok());
        } finally {
            data.recycle();
            reply.recycle();
        }
    }

    /** Calls a method that takes nothing and returns a {@code vec<string>}. */
    public static List<String> strings(IBinder target, HidlMethod method) throws RemoteException {
        return call(target, method, arguments -> {}, HidlReader::strings);
    }

    public static void oneWay(IBinder target, String token, int code, Consumer<HidlWriter> arguments)
            throws RemoteException {
        Parcel data = Parcel.obtain();
        try {
            arguments.accept(new HidlWriter(data).token(token));
            target.transact(code, data, null, IBinder.FLAG_ONEWAY);
        } finally {
            data.recycle();
        }
    }
}
