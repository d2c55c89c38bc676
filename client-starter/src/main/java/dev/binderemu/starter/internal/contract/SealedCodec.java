package dev.binderemu.starter.internal.contract;

import android.os.BadParcelableException;
import android.os.Parcel;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A sealed interface of records and enums: a number that follows from the case's name, and then the case. */
final class SealedCodec implements Codec {
    private static final int NULL = 0;

    private final Class<?> type;
    private final String name;
    private final Map<Class<?>, Case> byClass = new HashMap<>();
    private final Map<Integer, Case> byNumber = new HashMap<>();

    private record Case(Class<?> type, int number, Codec codec) {}

    SealedCodec(ResolvableType type) {
        this.type = type.toClass();
        this.name = ContractSignatures.nameOf(type);
    }

    /** A second step, because a case may lead back to this codec. */
    void define(ResolvableType parent, Contracts contracts) {
        for (Class<?> permitted : parent.toClass().getPermittedSubclasses()) {
            ResolvableType resolved = withArgumentsOf(parent, permitted);
            if (permitted.isInterface() && permitted.isSealed()) {
                define(resolved, contracts);
            } else if (permitted.isRecord() || permitted.isEnum()) {
                String name = permitted.getSimpleName();
                String place = "in the case " + name + " of " + type.getSimpleName();
                add(new Case(permitted, StableNumber.of(name), contracts.codec(resolved, place)));
            } else {
                throw new ContractException(
                        type.getName() + " permits " + permitted.getName() + ", which is neither a record nor an enum");
            }
        }
    }

    private void add(Case added) {
        Case other = byNumber.put(added.number(), added);
        if (other != null && other.type() != added.type()) {
            throw new ContractException(added.type().getName() + " has the same number as "
                    + other.type().getName() + ". Rename one of them");
        }
        byClass.put(added.type(), added);
    }

    /** Makes {@code Ok<String>} of {@code Result<String>} and {@code record Ok<V>(V value) implements Result<V>}. */
    private static ResolvableType withArgumentsOf(ResolvableType parent, Class<?> permitted) {
        TypeVariable<?>[] variables = permitted.getTypeParameters();
        if (variables.length == 0) {
            return ResolvableType.forClass(permitted);
        }
        ResolvableType[] arguments = new ResolvableType[variables.length];
        Arrays.fill(arguments, ResolvableType.forClass(Object.class));
        ResolvableType[] passedOn =
                ResolvableType.forClass(permitted).as(parent.toClass()).getGenerics();
        for (int i = 0; i < passedOn.length; i++) {
            int place = Arrays.asList(variables).indexOf(passedOn[i].getType());
            if (place >= 0) {
                arguments[place] = parent.getGeneric(i);
            }
        }
        return ResolvableType.forClassWithGenerics(permitted, arguments);
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        if (value == null) {
            parcel.writeInt(NULL);
            return;
        }
        Class<?> actual = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        Case chosen = Objects.requireNonNull(byClass.get(actual));
        parcel.writeInt(chosen.number());
        chosen.codec().write(parcel, value, flags);
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        int number = parcel.readInt();
        Case chosen = byNumber.get(number);
        if (chosen == null && number != NULL) {
            throw new BadParcelableException(type.getName() + " has no case with the number " + number
                    + ". The sender has another version of the interface.");
        }
        return chosen == null ? null : chosen.codec().read(parcel);
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return signatures.define(
                "sealed",
                name,
                () -> Stream.concat(
                        Stream.of("null:void:" + NULL),
                        byNumber.values().stream()
                                .map(each -> each.type().getSimpleName() + ":"
                                        + each.codec().wireType(signatures) + ":" + each.number())));
    }
}
