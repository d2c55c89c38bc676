package dev.binderemu.runtime.internal.parcel;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcelable;
import dev.binderemu.protocol.internal.abi.FlatObject;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which argument a value in a call's Parcel is, from the proxy's method that the thread is in. */
final class ProxyArguments {
    /** Only this near to {@code transact} is an interface's method the one that wrote the Parcel. */
    private static final int MAX_FRAMES = 24;

    private ProxyArguments() {}

    /** Such as "Argument 2 of put". Null if no proxy made the call, or if the value could be several arguments. */
    static @Nullable String nameOf(ParcelBuffer parcel, LargeValues.Value value) {
        StackWalker.StackFrame method = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.limit(MAX_FRAMES)
                        .takeWhile(frame -> frame.getDeclaringClass() != Binder.class)
                        .filter(frame -> isProxy(frame.getDeclaringClass()))
                        .findFirst())
                .orElse(null);
        if (method == null) {
            return null;
        }
        int index = indexOf(parcel, value, method.getMethodType().parameterList());
        return index < 0 ? null : "Argument " + (index + 1) + " of " + method.getMethodName();
    }

    private static boolean isProxy(Class<?> type) {
        return Proxy.isProxyClass(type)
                || (IInterface.class.isAssignableFrom(type) && !Binder.class.isAssignableFrom(type));
    }

    /** Steps over the arguments whose sizes can be known, and chooses among the rest by type. */
    private static int indexOf(ParcelBuffer parcel, LargeValues.Value value, List<Class<?>> types) {
        long at = parcel.token().end();
        for (int index = 0; index < types.size() && at >= 0 && at <= value.start(); index++) {
            Class<?> type = types.get(index);
            boolean marked =
                    Parcelable.class.isAssignableFrom(type) && parcel.bytes().getInt((int) at) != 0;
            if (couldBe(type, value) && (at == value.start() || (marked && at + Integer.BYTES == value.start()))) {
                return index;
            }
            at = after(parcel, type, (int) at);
        }
        int[] candidates = IntStream.range(0, types.size())
                .filter(index -> couldBe(types.get(index), value))
                .toArray();
        return candidates.length == 1 ? candidates[0] : -1;
    }

    private static boolean couldBe(Class<?> type, LargeValues.Value value) {
        if (value.what() instanceof Class<?> written) {
            return type.isAssignableFrom(written);
        }
        return Object[].class.isAssignableFrom(type)
                || Iterable.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type);
    }

    /** Where the next argument starts, or -1 if only the app's code knows. */
    private static long after(ParcelBuffer parcel, Class<?> type, int at) {
        long first = parcel.bytes().getInt(at);
        long content = at + (long) Integer.BYTES;
        if (type.isPrimitive()) {
            return at + width(type);
        }
        if (type == String.class) {
            return content + (first < 0 ? 0 : ParcelBuffer.pad(2 * first + 2));
        }
        Class<?> element = type.getComponentType();
        if (element != null && element.isPrimitive()) {
            return content + ParcelBuffer.pad(Math.max(0, first) * (element == byte.class ? 1 : width(element)));
        }
        if (type == Bundle.class && first != 0) {
            long size = parcel.bytes().getInt((int) content);
            return content + Integer.BYTES + (size <= 0 ? 0 : Integer.BYTES + size);
        }
        if (type == IBinder.class || IInterface.class.isAssignableFrom(type)) {
            return content + FlatObject.BYTES;
        }
        return Parcelable.class.isAssignableFrom(type) && first == 0 ? content : -1;
    }

    private static long width(Class<?> primitive) {
        return primitive == long.class || primitive == double.class ? Long.BYTES : Integer.BYTES;
    }
}
