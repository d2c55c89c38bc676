package dev.binderemu.runtime.internal.parcel;

import static dev.binderemu.runtime.internal.parcel.ParcelBuffer.UNREADABLE;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arrays of primitives: a length or -1, then the elements. Bytes are packed; the rest take four bytes or eight. */
public final class PrimitiveArrays {
    private PrimitiveArrays() {}

    public static void writeBytes(ParcelBuffer buffer, byte @Nullable [] array, int offset, int length) {
        if (array == null) {
            buffer.writeInt(-1);
            return;
        }
        requireSlice(array, offset, length);
        buffer.writeInt(length);
        writePacked(buffer, array, offset, length);
    }

    public static byte @Nullable [] createBytes(ParcelBuffer buffer) {
        return readPacked(buffer, buffer.readInt());
    }

    public static void readBytes(ParcelBuffer buffer, byte[] array) {
        int length = buffer.readInt();
        int at = length == array.length ? buffer.take(length) : UNREADABLE;
        if (at == UNREADABLE) {
            throw badLengths();
        }
        buffer.bytes().get(at, array);
        buffer.keepAlive();
    }

    static void writePacked(ParcelBuffer buffer, byte[] array, int offset, int length) {
        int at = buffer.reserve(length);
        buffer.bytes().put(at, array, offset, length);
        buffer.wrote(at - Integer.BYTES, byte[].class);
    }

    static byte @Nullable [] readPacked(ParcelBuffer buffer, int length) {
        if (length < 0 || length > buffer.available()) {
            return null;
        }
        int at = buffer.take(length);
        if (at == UNREADABLE) {
            return null;
        }
        byte[] array = new byte[length];
        buffer.bytes().get(at, array);
        buffer.keepAlive();
        return array;
    }

    static void requireSlice(byte[] array, int offset, int length) {
        if ((offset | length) < 0 || length > array.length - offset) {
            throw new ArrayIndexOutOfBoundsException(
                    "length=" + array.length + "; regionStart=" + offset + "; regionLength=" + length);
        }
    }

    /** Writes an array of any primitive type. */
    public static void write(ParcelBuffer buffer, @Nullable Object array) {
        if (array == null) {
            buffer.writeInt(-1);
            return;
        }
        int length = Array.getLength(array);
        if (array instanceof byte[] bytes) {
            writeBytes(buffer, bytes, 0, length);
            return;
        }
        int start = buffer.position();
        buffer.writeInt(length);
        long size = (long) length * elementSize(array.getClass());
        encode(array, region(buffer, buffer.reserve(size), size));
        buffer.wrote(start, array.getClass());
        buffer.keepAlive();
    }

    /** Reads a new array, or null if it is null or the Parcel is too short for it. */
    public static <A> @Nullable A create(ParcelBuffer buffer, Class<A> arrayType) {
        if (arrayType == byte[].class) {
            return arrayType.cast(createBytes(buffer));
        }
        int length = buffer.readInt();
        if (length < 0 || length > buffer.available() / elementSize(arrayType)) {
            return null;
        }
        Object array = Array.newInstance(arrayType.getComponentType(), length);
        fill(buffer, array);
        return arrayType.cast(array);
    }

    public static void readInto(ParcelBuffer buffer, Object array) {
        if (array instanceof byte[] bytes) {
            readBytes(buffer, bytes);
        } else if (buffer.readInt() == Array.getLength(Objects.requireNonNull(array))) {
            fill(buffer, array);
        } else {
            throw badLengths();
        }
    }

    static RuntimeException badLengths() {
        return new RuntimeException("bad array lengths");
    }

    private static void fill(ParcelBuffer buffer, Object array) {
        int start = buffer.position();
        int elementSize = elementSize(array.getClass());
        long size = (long) Array.getLength(array) * elementSize;
        if (buffer.take(size) != UNREADABLE) {
            decode(region(buffer, start, size), array);
            buffer.keepAlive();
            return;
        }
        // Some elements are missing or lie on an object. Read one by one, each of those is zero.
        buffer.setPosition(start);
        ByteBuffer readable = ByteBuffer.allocate(Math.toIntExact(size)).order(ByteOrder.LITTLE_ENDIAN);
        while (readable.hasRemaining()) {
            if (elementSize == Long.BYTES) {
                readable.putLong(buffer.readLong());
            } else {
                readable.putInt(buffer.readInt());
            }
        }
        decode(readable.flip(), array);
    }

    private static void encode(Object array, ByteBuffer out) {
        if (array instanceof int[] ints) {
            out.asIntBuffer().put(ints);
        } else if (array instanceof long[] longs) {
            out.asLongBuffer().put(longs);
        } else if (array instanceof float[] floats) {
            out.asFloatBuffer().put(floats);
        } else if (array instanceof double[] doubles) {
            out.asDoubleBuffer().put(doubles);
        } else if (array instanceof boolean[] booleans) {
            for (boolean value : booleans) {
                out.putInt(value ? 1 : 0);
            }
        } else if (array instanceof char[] chars) {
            for (char value : chars) {
                out.putInt(value);
            }
        } else {
            for (short value : (short[]) array) {
                out.putInt(value);
            }
        }
    }

    private static void decode(ByteBuffer in, Object array) {
        if (array instanceof int[] ints) {
            in.asIntBuffer().get(ints);
        } else if (array instanceof long[] longs) {
            in.asLongBuffer().get(longs);
        } else if (array instanceof float[] floats) {
            in.asFloatBuffer().get(floats);
        } else if (array instanceof double[] doubles) {
            in.asDoubleBuffer().get(doubles);
        } else if (array instanceof boolean[] booleans) {
            for (int i = 0; i < booleans.length; i++) {
                booleans[i] = in.getInt() != 0;
            }
        } else if (array instanceof char[] chars) {
            for (int i = 0; i < chars.length; i++) {
                chars[i] = (char) in.getInt();
            }
        } else {
            short[] shorts = (short[]) array;
            for (int i = 0; i < shorts.length; i++) {
                shorts[i] = (short) in.getInt();
            }
        }
    }

    private static ByteBuffer region(ParcelBuffer buffer, int at, long size) {
        return buffer.bytes().slice(at, (int) size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int elementSize(Class<?> arrayType) {
        return arrayType == long[].class || arrayType == double[].class ? Long.BYTES : Integer.BYTES;
    }
}
