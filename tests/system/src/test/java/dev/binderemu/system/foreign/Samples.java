package dev.binderemu.system.foreign;

import android.os.BaseBundle;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.IInterface;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import android.os.PersistableBundle;
import java.io.FileDescriptor;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes values of any type that AIDL knows, each unlike the last, and tells what a value holds in any process. */
final class Samples {
    private final Path folder;
    private int count;

    Samples(Path folder) {
        this.folder = folder;
    }

    Object of(Type type) throws Exception {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        int n = 1 + count++ % 100;
        if (raw.isPrimitive()) {
            return primitive(raw, n);
        } else if (raw == String.class || raw == CharSequence.class) {
            return "téxt " + n;
        } else if (raw.isArray()) {
            Object array = Array.newInstance(raw.getComponentType(), 3);
            for (int i = 0; i < 3; i++) {
                Array.set(array, i, of(raw.getComponentType()));
            }
            return array;
        } else if (raw == List.class) {
            return new ArrayList<>(List.of(of(argument(type, 0)), of(argument(type, 0))));
        } else if (raw == Map.class) {
            return new HashMap<>(Map.of(of(argument(type, 0)), of(argument(type, 1))));
        } else if (raw == Bundle.class || raw == PersistableBundle.class) {
            BaseBundle bundle = (BaseBundle) raw.getConstructor().newInstance();
            bundle.putInt("number", n);
            bundle.putStringArray("texts", (String[]) of(String[].class));
            return bundle;
        }
        return objectOf(raw, n);
    }

    private Object objectOf(Class<?> type, int n) throws Exception {
        if (type == IBinder.class) {
            return new Binder("binder " + n);
        } else if (IInterface.class.isAssignableFrom(type)) {
            return Stubs.serve(type, (stub, method, arguments) -> null);
        } else if (type == FileDescriptor.class) {
            return ((ParcelFileDescriptor) of(ParcelFileDescriptor.class)).getFileDescriptor();
        } else if (type == ParcelFileDescriptor.class) {
            Path file = Files.write(Files.createTempFile(folder, "sample", ""), new byte[n]);
            return ParcelFileDescriptor.open(file.toFile(), ParcelFileDescriptor.MODE_READ_ONLY);
        }
        Object structured = type.asSubclass(Parcelable.class).getConstructor().newInstance();
        for (Field field : fieldsOf(type)) {
            field.set(structured, of(field.getGenericType()));
        }
        return structured;
    }

    /** Something that equals the content of the same value on the other side of a call. */
    static Object contentOf(Object value) throws Exception {
        if (value instanceof IInterface api) {
            return "binder of " + api.asBinder().getInterfaceDescriptor();
        } else if (value instanceof IBinder binder) {
            return "binder of " + binder.getInterfaceDescriptor();
        } else if (value instanceof FileDescriptor descriptor) {
            return contentOf(new ParcelFileDescriptor(descriptor));
        } else if (value instanceof ParcelFileDescriptor file) {
            return "file of " + file.getStatSize() + " bytes";
        } else if (value instanceof List<?> list) {
            return contentOf(list.toArray());
        } else if (value != null && value.getClass().isArray()) {
            List<Object> elements = new ArrayList<>();
            for (int i = 0; i < Array.getLength(value); i++) {
                elements.add(contentOf(Array.get(value, i)));
            }
            return elements;
        }
        return value instanceof Parcelable parcelable ? entriesOf(parcelable) : value;
    }

    private static Map<String, Object> entriesOf(Parcelable value) throws Exception {
        Map<String, Object> entries = new TreeMap<>();
        if (value instanceof BaseBundle bundle) {
            for (String key : bundle.keySet()) {
                entries.put(key, contentOf(bundle.get(key)));
            }
        }
        for (Field field : fieldsOf(value.getClass())) {
            entries.put(field.getName(), contentOf(field.get(value)));
        }
        return entries;
    }

    private static List<Field> fieldsOf(Class<?> type) {
        return Arrays.stream(type.getFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
    }

    private static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : String.class;
    }

    private static Object primitive(Class<?> type, int n) {
        return switch (type.getName()) {
            case "boolean" -> true;
            case "byte" -> (byte) -n;
            case "char" -> (char) (0xff00 + n);
            case "int" -> -100_000 * n;
            case "long" -> (long) n << 40;
            case "float" -> n + 0.5f;
            case "double" -> n + 0.25;
            default -> null;
        };
    }
}
