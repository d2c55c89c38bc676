package dev.binderemu.driverclient.internal.descriptor;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A private field of one of the JDK's classes, reached without {@code --add-opens}. {@code Unsafe} is called by
 * reflection because naming it is a compiler warning that cannot be suppressed.
 */
final class PrivateField {
    private static final Map<String, PrivateField> FOUND = new ConcurrentHashMap<>();

    private final Object unsafe;
    private final Object offset;
    private final Method getter;
    private final Method setter;

    private PrivateField(Field field) throws ReflectiveOperationException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        unsafe = instance.get(null);
        offset = type.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
        Class<?> value = field.getType().isPrimitive() ? field.getType() : Object.class;
        String name = value.getSimpleName();
        String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        getter = type.getMethod("get" + suffix, Object.class, long.class);
        setter = type.getMethod("put" + suffix, Object.class, long.class, value);
    }

    static PrivateField of(Class<?> owner, String name) throws IOException {
        String key = owner.getName() + "." + name;
        PrivateField field = FOUND.get(key);
        if (field == null) {
            try {
                field = new PrivateField(owner.getDeclaredField(name));
            } catch (ReflectiveOperationException e) {
                throw withheld(e);
            }
            FOUND.put(key, field);
        }
        return field;
    }

    /** {@code Unsafe} would take a null owner for an address, and end the JVM. The value may be null. */
    Object get(Object owner) throws IOException {
        try {
            return getter.invoke(unsafe, Objects.requireNonNull(owner), offset);
        } catch (ReflectiveOperationException e) {
            throw withheld(e);
        }
    }

    void set(Object owner, Object value) throws IOException {
        try {
            setter.invoke(unsafe, Objects.requireNonNull(owner), offset, value);
        } catch (ReflectiveOperationException e) {
            throw withheld(e);
        }
    }

    private static IOException withheld(ReflectiveOperationException e) {
        return new IOException("descriptors need sun.misc.Unsafe, which this JVM withholds: " + e, e);
    }
}
