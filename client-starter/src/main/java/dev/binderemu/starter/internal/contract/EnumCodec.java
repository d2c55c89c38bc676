package dev.binderemu.starter.internal.contract;

import android.os.BadParcelableException;
import android.os.Parcel;
import dev.binderemu.starter.EnumValue;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** An enum as AIDL's int-backed one. Ordinals would shift when a constant is added, so the numbers come from names. */
final class EnumCodec implements Codec {
    private static final int NULL = Integer.MIN_VALUE;

    private final Class<?> type;
    private final int[] numbers;
    private final Map<Integer, Enum<?>> constants = new HashMap<>();

    EnumCodec(Class<?> type) {
        this.type = type;
        Enum<?>[] all = (Enum<?>[]) type.getEnumConstants();
        numbers = new int[all.length];
        for (Enum<?> constant : all) {
            int number = numberOf(constant);
            Enum<?> other = constants.put(number, constant);
            if (other != null || number == NULL) {
                throw new ContractException(type.getName() + "." + constant.name() + " has the same number as "
                        + (other == null ? "null" : other.name()) + ". Give it another with @EnumValue");
            }
            numbers[constant.ordinal()] = number;
        }
    }

    private int numberOf(Enum<?> constant) {
        Field field = Objects.requireNonNull(ReflectionUtils.findField(type, constant.name()));
        EnumValue pinned = field.getAnnotation(EnumValue.class);
        return pinned == null ? StableNumber.of(constant.name()) : pinned.value();
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        parcel.writeInt(value == null ? NULL : numbers[((Enum<?>) value).ordinal()]);
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        int number = parcel.readInt();
        Enum<?> constant = constants.get(number);
        if (constant == null && number != NULL) {
            throw new BadParcelableException(type.getName() + " has no constant with the number " + number
                    + ". The sender has another version of the enum.");
        }
        return constant;
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return signatures.define(
                "enum",
                type.getName(),
                () -> Stream.concat(
                        Stream.of("null:int:" + NULL),
                        constants.entrySet().stream()
                                .map(each -> each.getValue().name() + ":int:" + each.getKey())));
    }
}
