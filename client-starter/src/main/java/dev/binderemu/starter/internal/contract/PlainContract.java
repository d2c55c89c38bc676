package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import dev.binderemu.starter.InterfaceDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A plain Java interface. As a codec it passes an implementation by reference. */
public final class PlainContract implements Contract, Codec {
    private final Class<?> type;
    private final String descriptor;
    /** With those of the interfaces that it extends, whose clients may call it too. */
    private final Set<String> descriptors = new HashSet<>();

    private final Function<ServedBinder, Binder> callbackGuard;
    private final Map<Integer, RemoteMethod> byCode = new HashMap<>();
    private final Map<Method, RemoteMethod> byMethod = new HashMap<>();
    private final Map<Integer, Method> methods = new HashMap<>();
    private final WeakPairCache<Binder> exported = new WeakPairCache<>();
    private final WeakPairCache<Object> imported = new WeakPairCache<>();
    private volatile @Nullable String signatures;

    PlainContract(Class<?> type, Function<ServedBinder, Binder> callbackGuard) {
        if (type.isSealed()) {
            throw new ContractException(type.getName() + " is sealed, so it can have no proxy");
        }
        this.type = type;
        this.descriptor = descriptorOf(type);
        this.callbackGuard = callbackGuard;
        collectDescriptors(type);
    }

    public static boolean isOfJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    private static String descriptorOf(Class<?> type) {
        InterfaceDescriptor pinned = type.getAnnotation(InterfaceDescriptor.class);
        return pinned != null ? pinned.value() : Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    }

    private void collectDescriptors(Class<?> from) {
        descriptors.add(descriptorOf(from));
        Arrays.stream(from.getInterfaces()).forEach(this::collectDescriptors);
    }

    /** A second step, because a method's types may lead back to this interface. */
    void define(ResolvableType resolved, Contracts contracts) {
        Method[] declared = type.getMethods();
        Arrays.sort(declared, Comparator.comparing(Method::toString));
        for (Method method : declared) {
            if (!staysLocal(method)) {
                define(method, resolved, contracts);
            }
        }
    }

    private void define(Method method, ResolvableType resolved, Contracts contracts) {
        boolean mayBeHelper = method.isDefault() && !RemoteMethod.isAnnotated(method);
        RemoteMethod remote;
        try {
            if (mayBeHelper) {
                // A default method that wraps another's result in an Optional or a future is the caller's own.
                Contracts narrow = contracts.aidlOnly();
                narrow.allOrNothing(() -> new RemoteMethod(method, resolved, narrow));
            }
            remote = contracts.allOrNothing(() -> new RemoteMethod(method, resolved, contracts));
        } catch (ContractException e) {
            if (mayBeHelper) {
                return; // A helper with types that cannot cross runs in the caller.
            }
            throw new ContractException(RemoteMethod.describe(method) + ": " + e.getMessage());
        }
        RemoteMethod other = byCode.putIfAbsent(remote.code(), remote);
        if (other != null && !other.isSameAs(remote)) {
            throw new ContractException(RemoteMethod.describe(other.method()) + " and " + RemoteMethod.describe(method)
                    + " both have the transaction code " + remote.code() + ". Give one another with @TransactionCode");
        }
        byMethod.put(method, remote);
        methods.putIfAbsent(remote.code(), method);
    }

    private static boolean staysLocal(Method method) {
        return Modifier.isStatic(method.getModifiers())
                || method.isBridge()
                || (method.isDefault() && isOfJdk(method.getDeclaringClass()))
                || ProxyHandler.isAnsweredByProxy(method);
    }

    String descriptor() {
        return descriptor;
    }

    boolean answersTo(@Nullable String name) {
        return descriptors.contains(name);
    }

    @Nullable
    RemoteMethod find(int code) {
        return byCode.get(code);
    }

    @Nullable
    RemoteMethod find(Method method) {
        return byMethod.get(method);
    }

    /** From now on the object is passed as this binder, so that the service's rules go with it. */
    @Override
    public Binder publish(Object implementation, Function<ServedBinder, Binder> guard) {
        return exported.replace(implementation, key -> guard.apply(stubOf(key)));
    }

    private ServedBinder stubOf(WeakPairCache.Key key) {
        return new ServedBinder(new PlainStub(this, key), key.object(), methods);
    }

    @Override
    public Object proxy(IBinder binder) {
        return imported.of(binder, key -> new PlainProxy(this, key).implement(type));
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        if (value == null) {
            parcel.writeStrongBinder(null);
        } else if (ProxyHandler.isProxy(value)) {
            parcel.writeStrongInterface((IInterface) value);
        } else {
            parcel.writeStrongBinder(exported.of(value, key -> callbackGuard.apply(stubOf(key))));
        }
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        IBinder binder = parcel.readStrongBinder();
        if (binder == null) {
            return null;
        }
        return binder.queryLocalInterface(descriptor) instanceof PlainStub own && type.isInstance(own.implementation())
                ? own.implementation()
                : proxy(binder);
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return "binder";
    }

    /** Worked out when the first object is sent. Two threads may both do that, with the same outcome. */
    String signatures() {
        String text = signatures;
        if (text == null) {
            text = ContractSignatures.of(descriptor, descriptors, byCode.values());
            signatures = text;
        }
        return text;
    }
}
