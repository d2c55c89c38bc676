package dev.binderemu.starter.internal.contract;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * A record as AIDL's structured parcelable: its size, then its components. The size lets a reader skip components
 * that it does not know, and notice those that the writer did not. Going through Parcel's typed objects holds a
 * recursive record to Parcel's limit on nesting.
 */
final class RecordCodec implements Codec, Parcelable.Creator<Object> {
    private final Class<?> type;
    private final Constructor<?> constructor;
    private final List<Part> parts = new ArrayList<>();
    private String name = "";

    /** @param absent the value of a component that was not sent */
    private record Part(
            Method accessor, Codec codec, @Nullable Object absent) {}

    RecordCodec(Class<?> type) {
        this.type = type;
        Class<?>[] components = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            constructor = ReflectionUtils.accessibleConstructor(type, components);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has a canonical constructor", e);
        }
    }

    /** A second step, because a component may lead back to this codec. */
    void define(ResolvableType resolved, Contracts contracts) {
        name = ContractSignatures.nameOf(resolved);
        for (RecordComponent component : type.getRecordComponents()) {
            Codec codec = contracts.codec(
                    ResolvableType.forType(component.getGenericType(), resolved),
                    "in the component " + component.getName() + " of " + type.getSimpleName());
            Method accessor = component.getAccessor();
            ReflectionUtils.makeAccessible(accessor);
            parts.add(new Part(accessor, codec, Array.get(Array.newInstance(component.getType(), 1), 0)));
        }
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        parcel.writeTypedObject(value == null ? null : new Body(value), flags);
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        return parcel.readTypedObject(this);
    }

    @Override
    public Object createFromParcel(Parcel parcel) {
        int start = parcel.dataPosition();
        int size = parcel.readInt();
        if (size < Integer.BYTES || size > parcel.dataSize() - start) {
            throw new BadParcelableException("A " + type.getName() + " cannot have a size of " + size + " bytes");
        }
        @Nullable Object[] values = new Object[parts.size()];
        for (int i = 0; i < values.length; i++) {
            Part part = parts.get(i);
            values[i] = parcel.dataPosition() - start < size ? part.codec().read(parcel) : part.absent();
        }
        parcel.setDataPosition(start + size);
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            ReflectionUtils.handleReflectionException(e);
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Object[] newArray(int size) {
        return new Object[size];
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return "nullable/"
                + signatures.define(
                        "parcelable",
                        name,
                        () -> parts.stream()
                                .map(part -> part.accessor().getName() + ":"
                                        + part.codec().wireType(signatures)));
    }

    private final class Body implements Parcelable {
        private final Object value;

        Body(Object value) {
            this.value = value;
        }

        @Override
        public void writeToParcel(Parcel parcel, int flags) {
            int start = parcel.dataPosition();
            parcel.writeInt(0);
            for (Part part : parts) {
                part.codec().write(parcel, ReflectionUtils.invokeMethod(part.accessor(), value), flags);
            }
            int end = parcel.dataPosition();
            parcel.setDataPosition(start);
            parcel.writeInt(end - start);
            parcel.setDataPosition(end);
        }

        @Override
        public int describeContents() {
            return 0;
        }
    }
}
