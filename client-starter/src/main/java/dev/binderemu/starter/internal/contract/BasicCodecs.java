package dev.binderemu.starter.internal.contract;

import android.os.IBinder;
import android.os.Parcel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The types that Parcel itself knows, and the boxed primitives. */
final class BasicCodecs {
    private static final Map<Class<?>, Codec> CODECS = new HashMap<>();

    static {
        primitive(Boolean.class, boolean.class, Parcel::writeBoolean, Parcel::readBoolean);
        primitive(Byte.class, byte.class, Parcel::writeByte, Parcel::readByte);
        primitive(Character.class, char.class, (parcel, value) -> parcel.writeInt(value), parcel ->
                (char) parcel.readInt());
        primitive(Short.class, short.class, (parcel, value) -> parcel.writeInt(value), parcel ->
                (short) parcel.readInt());
        primitive(Integer.class, int.class, Parcel::writeInt, Parcel::readInt);
        primitive(Long.class, long.class, Parcel::writeLong, Parcel::readLong);
        primitive(Float.class, float.class, Parcel::writeFloat, Parcel::readFloat);
        primitive(Double.class, double.class, Parcel::writeDouble, Parcel::readDouble);
        add(boolean[].class, Parcel::writeBooleanArray, Parcel::createBooleanArray);
        add(byte[].class, Parcel::writeByteArray, Parcel::createByteArray);
        add(char[].class, Parcel::writeCharArray, Parcel::createCharArray);
        add(short[].class, Parcel::writeShortArray, Parcel::createShortArray);
        add(int[].class, Parcel::writeIntArray, Parcel::createIntArray);
        add(long[].class, Parcel::writeLongArray, Parcel::createLongArray);
        add(float[].class, Parcel::writeFloatArray, Parcel::createFloatArray);
        add(double[].class, Parcel::writeDoubleArray, Parcel::createDoubleArray);
        add(String.class, Parcel::writeString, Parcel::readString);
        add(IBinder.class, Parcel::writeStrongBinder, Parcel::readStrongBinder);
        CODECS.put(
                CharSequence.class,
                orNull(CharSequence.class, "text", Parcel::writeCharSequence, Parcel::readCharSequence));
        CODECS.put(void.class, Codec.of(Void.class, "void", (parcel, value) -> {}, parcel -> null));
    }

    private BasicCodecs() {}

    static @Nullable Codec find(Class<?> type) {
        return CODECS.get(type);
    }

    private static <T> void add(
            Class<T> type, BiConsumer<Parcel, @Nullable T> writer, Function<Parcel, @Nullable T> reader) {
        CODECS.put(type, Codec.of(type, wireTypeOf(type), writer, reader));
    }

    private static <T> void primitive(
            Class<T> boxed, Class<?> bare, BiConsumer<Parcel, T> writer, Function<Parcel, T> reader) {
        CODECS.put(bare, Codec.of(boxed, bare.getName(), writer, reader));
        CODECS.put(boxed, orNull(boxed, bare.getName(), writer, reader));
    }

    private static String wireTypeOf(Class<?> type) {
        if (type.isArray()) {
            return type == byte[].class
                    ? "bytes"
                    : "list/" + type.getComponentType().getName();
        }
        return type == String.class ? "String" : "binder";
    }

    static <T> Codec orNull(
            Class<T> type, String wireType, BiConsumer<Parcel, T> writer, Function<Parcel, @Nullable T> reader) {
        return Codec.of(
                type,
                "nullable/" + wireType,
                (parcel, value) -> {
                    parcel.writeBoolean(value != null);
                    if (value != null) {
                        writer.accept(parcel, value);
                    }
                },
                parcel -> parcel.readBoolean() ? reader.apply(parcel) : null);
    }
}
