package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a stub's class says about its interface. It reads constants, and so runs none of an app's code. */
public final class StubSignatures {
    private static final String CODE_PREFIX = "TRANSACTION_";

    private static final ClassValue<String> GENERATED = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return constants(type, String.class)
                    .filter(field -> field.getName().equals("$SIGNATURES"))
                    .map(field -> valueOf(field) instanceof String text ? text : "")
                    .findFirst()
                    .orElse("");
        }
    };

    /** A binder whose signatures are worked out at run time. */
    public interface Source {
        /** Always the same string, which may be empty. */
        String signatures();
    }

    private StubSignatures() {}

    /** Empty if there are none. */
    public static String of(Binder object) {
        return object instanceof Source source ? source.signatures() : ofClass(object.getClass());
    }

    /** For a stub or a parcelable from our compiler, or a subclass of one. Empty for any other class. */
    public static String ofClass(Class<?> type) {
        return GENERATED.get(type);
    }

    /** The names of methods by their codes, from the constants that every AIDL compiler gives a stub. */
    static Map<Integer, String> declaredCodes(Binder object) {
        Map<Integer, String> names = new TreeMap<>();
        constants(object.getClass(), int.class)
                .filter(field -> field.getName().startsWith(CODE_PREFIX))
                .filter(field -> field.getDeclaringClass().getName().endsWith("$Stub"))
                .forEach(field -> {
                    if (valueOf(field) instanceof Integer code) {
                        names.putIfAbsent(code, field.getName().substring(CODE_PREFIX.length()));
                    }
                });
        return names;
    }

    private static Stream<Field> constants(Class<?> owner, Class<?> type) {
        return Stream.<Class<?>>iterate(owner, each -> each != null && each != Binder.class, Class::getSuperclass)
                .flatMap(StubSignatures::fieldsOf)
                .filter(field -> field.getType() == type && Modifier.isStatic(field.getModifiers()));
    }

    private static Stream<Field> fieldsOf(Class<?> owner) {
        try {
            return Arrays.stream(owner.getDeclaredFields());
        } catch (LinkageError e) {
            // A field's class is missing, which the app itself may never notice.
            return Stream.empty();
        }
    }

    private static @Nullable Object valueOf(Field constant) {
        try {
            return constant.trySetAccessible() ? constant.get(null) : null;
        } catch (IllegalAccessException e) {
            return null;
        }
    }
}
