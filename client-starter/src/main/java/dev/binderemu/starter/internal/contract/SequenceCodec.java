package dev.binderemu.starter.internal.contract;

import android.os.Parcel;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.Sequences;
import java.lang.reflect.Array;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A collection, a map or an array of objects: a count or -1, then the elements. */
final class SequenceCodec implements Codec {
    private final Codec element;
    private final Function<Object, Collection<?>> toElements;
    private final Function<List<Object>, Object> fromElements;

    private SequenceCodec(
            Codec element, Function<Object, Collection<?>> toElements, Function<List<Object>, Object> fromElements) {
        this.element = element;
        this.toElements = toElements;
        this.fromElements = fromElements;
    }

    static Codec list(Codec element) {
        return new SequenceCodec(element, value -> (Collection<?>) value, list -> list);
    }

    static Codec set(Codec element) {
        return new SequenceCodec(element, value -> (Collection<?>) value, LinkedHashSet::new);
    }

    static Codec array(Class<?> elementType, Codec element) {
        return new SequenceCodec(
                element,
                value -> Arrays.asList((Object[]) value),
                list -> list.toArray((Object[]) Array.newInstance(elementType, list.size())));
    }

    static Codec map(Codec key, Codec value) {
        return new SequenceCodec(new EntryCodec(key, value), map -> ((Map<?, ?>) map).entrySet(), SequenceCodec::toMap);
    }

    private static Map<Object, Object> toMap(List<Object> entries) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (Object read : entries) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) read;
            map.put(entry.getKey(), entry.getValue());
        }
        return map;
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        Collection<?> elements = value == null ? null : toElements.apply(value);
        Sequences.write(ParcelAccess.buffer(parcel), elements, each -> element.write(parcel, each, flags));
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        List<Object> elements = new ArrayList<>();
        boolean present = Sequences.forEach(ParcelAccess.buffer(parcel), () -> elements.add(element.read(parcel)));
        return present ? fromElements.apply(elements) : null;
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return (element instanceof EntryCodec ? "map/" : "list/") + element.wireType(signatures);
    }

    private record EntryCodec(Codec keys, Codec values) implements Codec {
        @Override
        public String wireType(ContractSignatures signatures) {
            return keys.wireType(signatures) + "/" + values.wireType(signatures);
        }

        @Override
        public void write(Parcel parcel, @Nullable Object value, int flags) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(value);
            keys.write(parcel, entry.getKey(), flags);
            values.write(parcel, entry.getValue(), flags);
        }

        @Override
        public Object read(Parcel parcel) {
            return new SimpleEntry<>(keys.read(parcel), values.read(parcel));
        }
    }
}
