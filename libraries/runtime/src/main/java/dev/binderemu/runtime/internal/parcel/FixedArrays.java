package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** AIDL's fixed-size arrays: ordinary arrays, nested once for each dimension, whose lengths are checked. */
public final class FixedArrays {
    private FixedArrays() {}

    public static void write(Parcel parcel, @Nullable Object array, int flags, int[] dimensions) {
        if (array == null) {
            parcel.writeInt(-1);
            return;
        }
        requireDimensions(array.getClass(), dimensions.length);
        requireLength(dimensions[0], Array.getLength(array));
        requireKnownToAndroid(array);
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        if (!(array instanceof Object[] elements)) {
            PrimitiveArrays.write(buffer, array);
        } else if (dimensions.length > 1) {
            int[] inner = Arrays.copyOfRange(dimensions, 1, dimensions.length);
            Sequences.write(buffer, elements, row -> write(parcel, row, flags, inner));
        } else if (array instanceof String[] strings) {
            parcel.writeStringArray(strings);
        } else if (array instanceof IBinder[] binders) {
            parcel.writeBinderArray(binders);
        } else if (array instanceof IInterface[] interfaces) {
            parcel.writeInterfaceArray(interfaces);
        } else if (array instanceof Parcelable[] parcelables) {
            parcel.writeTypedArray(parcelables, flags);
        } else {
            throw unknownType(array.getClass());
        }
    }

    /** @param element reads an interface or a Parcelable; null for arrays of primitives, strings and binders */
    public static <A> @Nullable A create(
            Parcel parcel, Class<A> type, @Nullable Supplier<?> element, int[] dimensions) {
        requireDimensions(type, dimensions.length);
        int start = parcel.dataPosition();
        int length = parcel.readInt();
        if (length < 0) {
            return null;
        }
        requireLength(dimensions[0], length);
        Class<?> leaf = type;
        while (leaf.isArray()) {
            leaf = leaf.getComponentType();
        }
        Object array = Array.newInstance(leaf, dimensions);
        parcel.setDataPosition(start);
        readInto(parcel, array, element);
        return type.cast(array);
    }

    /** @param element as for {@link #create} */
    public static void readInto(Parcel parcel, Object array, @Nullable Supplier<?> element) {
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        Class<?> component = array.getClass().getComponentType();
        requireKnownToAndroid(array);
        if (component == null) {
            throw unknownType(array.getClass());
        } else if (!(array instanceof Object[] elements)) {
            PrimitiveArrays.readInto(buffer, array);
        } else if (component.isArray()) {
            requireLength(elements.length, parcel.readInt());
            for (Object row : elements) {
                readInto(parcel, row, element);
            }
        } else if (element != null) {
            Sequences.readInto(buffer, elements, element);
        } else if (array instanceof String[] strings) {
            parcel.readStringArray(strings);
        } else if (array instanceof IBinder[] binders) {
            parcel.readBinderArray(binders);
        } else {
            throw unknownType(array.getClass());
        }
    }

    private static void requireKnownToAndroid(Object array) {
        if (array instanceof String[] || array instanceof short[]) {
            String why = "Android 14 has no fixed-size " + array.getClass().getSimpleName() + ", and throws.";
            if (Strictness.current().refuses(Violation.UNSUPPORTED_FIXED_ARRAY, why)) {
                throw unknownType(array.getClass());
            }
        }
    }

    private static void requireDimensions(Class<?> type, int expected) {
        int actual = 0;
        for (Class<?> inner = type; inner.isArray(); inner = inner.getComponentType()) {
            actual++;
        }
        if (actual == 0 || actual != expected) {
            throw new BadParcelableException(type.getTypeName() + " is not an array of " + expected + " dimensions");
        }
    }

    private static void requireLength(int expected, int actual) {
        if (actual != expected) {
            throw new BadParcelableException("Bad length: expected " + expected + ", but got " + actual);
        }
    }

    private static BadParcelableException unknownType(Class<?> type) {
        return new BadParcelableException("Unknown type for fixed-size array: " + type.getTypeName());
    }
}
