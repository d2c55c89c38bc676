package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ReflectionUtils;

/** An interface that {@code aidl} generated. Its own {@code ServedBinder} and {@code Proxy} do the marshalling. */
public final class AidlContract implements Contract, Codec {
    private static final String CODE_PREFIX = "TRANSACTION_";

    private final Class<?> type;
    private final Class<?> stubType;
    private final Method asInterface;

    AidlContract(Class<?> type) {
        this.type = type;
        this.asInterface = Objects.requireNonNull(findAsInterface(type));
        this.stubType = asInterface.getDeclaringClass();
        ReflectionUtils.makeAccessible(asInterface);
    }

    public static boolean describes(Class<?> type) {
        return type.isInterface() && IInterface.class.isAssignableFrom(type) && findAsInterface(type) != null;
    }

    private static @Nullable Method findAsInterface(Class<?> type) {
        for (Class<?> nested : type.getDeclaredClasses()) {
            if (nested.getSimpleName().equals("Stub")) {
                return ReflectionUtils.findMethod(nested, "asInterface", IBinder.class);
            }
        }
        return null;
    }

    @Override
    public Binder publish(Object implementation, Function<ServedBinder, Binder> guard) {
        boolean servesItself = stubType.isInstance(implementation) && !AopUtils.isAopProxy(implementation);
        Binder binder = servesItself ? (Binder) implementation : ForwardingStub.create(stubType, implementation);
        return guard.apply(new ServedBinder(binder, implementation, methodsByCode()));
    }

    private Map<Integer, Method> methodsByCode() {
        Map<Integer, Method> methods = new HashMap<>();
        for (Method method : type.getMethods()) {
            Field code = ReflectionUtils.findField(stubType, CODE_PREFIX + method.getName(), int.class);
            if (code != null) {
                ReflectionUtils.makeAccessible(code);
                methods.put((Integer) ReflectionUtils.getField(code, null), method);
            }
        }
        return methods;
    }

    @Override
    public Object proxy(IBinder binder) {
        return Objects.requireNonNull(ReflectionUtils.invokeMethod(asInterface, null, binder));
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        parcel.writeStrongInterface((IInterface) value);
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        IBinder binder = parcel.readStrongBinder();
        return binder == null ? null : proxy(binder);
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return "binder";
    }
}
