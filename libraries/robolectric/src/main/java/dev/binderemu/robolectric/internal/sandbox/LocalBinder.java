package dev.binderemu.robolectric.internal.sandbox;

import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Hands other processes' calls to one of the sandbox's binders, where Android's native code would. */
record LocalBinder(IBinder binder) implements BridgedBinder.Local {
    private static final String CODE_PREFIX = "TRANSACTION_";

    /** The SDK's compiler names a stub's methods only in its constants. */
    private static final ClassValue<Map<Integer, String>> METHOD_NAMES = new ClassValue<>() {
        @Override
        protected Map<Integer, String> computeValue(Class<?> type) {
            Map<Integer, String> names =
                    new HashMap<>(type.getSuperclass() == Binder.class ? Map.of() : get(type.getSuperclass()));
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().startsWith(CODE_PREFIX)
                        && field.getType() == int.class
                        && Modifier.isStatic(field.getModifiers())) {
                    names.put(
                            ReflectionHelpers.<Integer>getStaticField(field),
                            field.getName().substring(CODE_PREFIX.length()));
                }
            }
            return names;
        }
    };

    @Override
    public boolean transact(int code, NativeParcel data, @Nullable NativeParcel reply, int flags) {
        if (!(binder instanceof Binder)) {
            return false;
        }
        Thread.currentThread().setContextClassLoader(SandboxState.appLoader());
        long dataPointer = NativeParcels.add(data);
        long replyPointer =
                NativeParcels.add(reply == null ? SandboxState.runtime().newParcel() : reply);
        try {
            return ReflectionHelpers.<Boolean>callInstanceMethod(
                    Binder.class,
                    binder,
                    "execTransact",
                    ClassParameter.from(int.class, code),
                    ClassParameter.from(long.class, dataPointer),
                    ClassParameter.from(long.class, replyPointer),
                    ClassParameter.from(int.class, flags));
        } finally {
            NativeParcels.remove(dataPointer);
            NativeParcels.remove(replyPointer);
        }
    }

    @Override
    public @Nullable String descriptor() throws RemoteException {
        return binder.getInterfaceDescriptor();
    }

    @Override
    public @Nullable String methodName(int code) {
        return binder instanceof Binder && binder.getClass() != Binder.class
                ? METHOD_NAMES.get(binder.getClass()).get(code)
                : null;
    }
}
