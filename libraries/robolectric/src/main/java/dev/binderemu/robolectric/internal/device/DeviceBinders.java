package dev.binderemu.robolectric.internal.device;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import com.google.common.collect.MapMaker;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.Util;

/** Pairs the runtime's binders with the bridge's. A pair lasts while its outer half is reachable, so it keeps nothing alive. */
final class DeviceBinders {
    private static final Map<BridgedBinder.Local, Binder> EXPORTED =
            new MapMaker().weakKeys().weakValues().makeMap();
    private static final Map<IBinder, Imported> IMPORTED =
            new MapMaker().weakKeys().weakValues().makeMap();

    private DeviceBinders() {}

    static IBinder fromSandbox(BridgedBinder binder) {
        return binder instanceof BridgedBinder.Local local
                ? EXPORTED.computeIfAbsent(local, Exported::new)
                : ((Imported) binder).proxy();
    }

    static BridgedBinder toSandbox(IBinder binder) {
        return binder instanceof Exported exported ? exported.target : IMPORTED.computeIfAbsent(binder, Imported::new);
    }

    private static final class Exported extends Binder {
        private final BridgedBinder.Local target;

        Exported(BridgedBinder.Local target) {
            this.target = target;
        }

        @Override
        protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) {
            try {
                return target.transact(
                        code, new DeviceParcel(data), reply == null ? null : new DeviceParcel(reply), flags);
            } catch (Exception e) {
                throw Util.sneakyThrow(e);
            }
        }

        @Override
        public @Nullable String getInterfaceDescriptor() {
            try {
                return target.descriptor();
            } catch (Exception e) {
                return null;
            }
        }

        @Override
        public @Nullable String getTransactionName(int code) {
            return target.methodName(code);
        }
    }

    private record Imported(IBinder proxy) implements BridgedBinder.Remote {
        @Override
        public boolean transact(int code, NativeParcel data, @Nullable NativeParcel reply, int flags)
                throws RemoteException {
            return proxy.transact(code, DeviceParcel.of(data), reply == null ? null : DeviceParcel.of(reply), flags);
        }

        @Override
        public @Nullable String descriptor() throws RemoteException {
            return proxy.getInterfaceDescriptor();
        }

        @Override
        public boolean ping() {
            return proxy.pingBinder();
        }

        @Override
        public boolean isAlive() {
            return proxy.isBinderAlive();
        }

        @Override
        public Runnable linkToDeath(Runnable recipient) throws RemoteException {
            IBinder.DeathRecipient link = recipient::run;
            proxy.linkToDeath(link, 0);
            return () -> proxy.unlinkToDeath(link, 0);
        }
    }
}
