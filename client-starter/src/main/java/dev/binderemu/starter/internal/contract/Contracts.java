package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import android.os.Parcelable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Works out, once for each, what interfaces and the types in their methods are on the wire. */
public final class Contracts {
    /** A type such as {@code record Chain<T>(Chain<List<T>> next)} would unfold for ever. */
    private static final int MAX_DEPTH = 64;

    private final Function<ServedBinder, Binder> callbackGuard;
    /** The types that are costly to work out or may contain themselves. */
    private final Map<TypeKey, Codec> known = new HashMap<>();

    /** Null if these are those contracts. */
    private final @Nullable Contracts aidlOnly;

    private int depth;

    /** Unlike a ResolvableType, it does not remember where the type was written. */
    private record TypeKey(Class<?> type, String withArguments) {}

    /** @param callbackGuard makes the binder that other processes see of an object that is passed to them */
    public Contracts(Function<ServedBinder, Binder> callbackGuard) {
        this.callbackGuard = callbackGuard;
        this.aidlOnly = new Contracts(callbackGuard, null);
    }

    private Contracts(Function<ServedBinder, Binder> callbackGuard, @Nullable Contracts aidlOnly) {
        this.callbackGuard = callbackGuard;
        this.aidlOnly = aidlOnly;
    }

    /** Contracts that refuse the types for which AIDL has no counterpart, such as Optional. */
    Contracts aidlOnly() {
        return aidlOnly == null ? this : aidlOnly;
    }

    boolean isFuture(ResolvableType type) {
        return aidlOnly != null
                && (type.toClass() == CompletableFuture.class || type.toClass() == CompletionStage.class);
    }

    /** What an Optional or a future holds. */
    static ResolvableType contentOf(ResolvableType type) {
        if (type.resolveGeneric(0) == null) {
            throw new ContractException(type.toClass().getName() + " needs to say what it holds");
        }
        return type.getGeneric(0);
    }

    /** @throws ContractException if the type is no interface, or has a method that cannot be called remotely */
    public synchronized Contract of(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (!raw.isInterface()) {
            throw new ContractException(type + " is not an interface");
        }
        return AidlContract.describes(raw) ? new AidlContract(raw) : allOrNothing(() -> plain(type));
    }

    /** Forgets the half-defined types that a failure leaves behind. */
    <T> T allOrNothing(Supplier<T> definition) {
        Set<TypeKey> before = new HashSet<>(known.keySet());
        try {
            return definition.get();
        } catch (ContractException e) {
            known.keySet().retainAll(before);
            throw e;
        }
    }

    /** @param place where the type is used, for the message if it cannot be */
    Codec codec(ResolvableType type, String place) {
        try {
            if (++depth > MAX_DEPTH) {
                throw new ContractException("its types are nested more than " + MAX_DEPTH + " deep");
            }
            return codec(type);
        } catch (ContractException e) {
            throw depth > MAX_DEPTH / 8 ? e : new ContractException(place + ", " + e.getMessage());
        } finally {
            depth--;
        }
    }

    private Codec codec(ResolvableType type) {
        Class<?> raw = type.toClass();
        Codec basic = BasicCodecs.find(raw);
        if (basic != null) {
            return basic;
        } else if (type.isArray()) {
            return SequenceCodec.array(type.getComponentType().toClass(), codec(type.getComponentType()));
        } else if (Parcelable.class.isAssignableFrom(raw)) {
            return ParcelableCodec.of(raw);
        } else if (raw.isEnum()) {
            return new EnumCodec(raw);
        } else if (raw.isRecord()) {
            return once(type, () -> new RecordCodec(raw), record -> record.define(type, this));
        } else if (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
            return container(type);
        } else if (AidlContract.describes(raw)) {
            return new AidlContract(raw);
        } else if (isCallback(raw)) {
            return plain(type);
        } else if (aidlOnly != null) {
            return beyondAidl(type);
        }
        throw unsupported(type);
    }

    private Codec beyondAidl(ResolvableType type) {
        Class<?> raw = type.toClass();
        Codec value = ValueCodecs.find(raw);
        if (value != null) {
            return value;
        } else if (raw == Optional.class) {
            return new OptionalCodec(codec(contentOf(type)));
        } else if (raw.isInterface() && raw.isSealed()) {
            return once(type, () -> new SealedCodec(type), cases -> cases.define(type, this));
        } else if (isFuture(type)) {
            throw new ContractException(type + " can only be a method's result");
        }
        throw unsupported(type);
    }

    private Codec container(ResolvableType type) {
        Class<?> raw = type.toClass();
        ResolvableType first = contentOf(type);
        if (raw.isAssignableFrom(ArrayList.class)) {
            return SequenceCodec.list(codec(first));
        } else if (raw.isAssignableFrom(LinkedHashSet.class)) {
            return SequenceCodec.set(codec(first));
        } else if (raw.isAssignableFrom(LinkedHashMap.class)) {
            return SequenceCodec.map(codec(first), codec(type.getGeneric(1)));
        }
        throw unsupported(type);
    }

    /** Whoever writes Stream, Path or a sealed interface means a value, and not an object to call back. */
    private static boolean isCallback(Class<?> type) {
        return type.isInterface()
                && !type.isSealed()
                && type.getMethods().length > 0
                && (!PlainContract.isOfJdk(type) || type.isAnnotationPresent(FunctionalInterface.class));
    }

    private PlainContract plain(ResolvableType type) {
        return once(type, () -> new PlainContract(type.toClass(), callbackGuard), plain -> plain.define(type, this));
    }

    /** Makes a codec known before it is defined, so that its definition can refer to it. */
    @SuppressWarnings("unchecked") // A type always has the same kind of codec.
    private <C extends Codec> C once(ResolvableType type, Supplier<C> creation, Consumer<C> definition) {
        TypeKey key = new TypeKey(type.toClass(), type.toString());
        C codec = (C) known.get(key);
        if (codec == null) {
            codec = creation.get();
            known.put(key, codec);
            definition.accept(codec);
        }
        return codec;
    }

    private static ContractException unsupported(ResolvableType type) {
        Object name = type.resolve() == null ? "the unknown type " + type.getType() : type;
        return new ContractException(name + " is not a supported type");
    }
}
