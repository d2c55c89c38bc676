package dev.binderemu.cli.internal.shell;

import android.os.Bundle;
import android.os.Parcel;
import dev.binderemu.driver.internal.insight.decode.Signatures;
import dev.binderemu.driver.internal.insight.decode.Signatures.Layout;
import dev.binderemu.driver.internal.insight.decode.Signatures.Part;
import dev.binderemu.driver.internal.insight.decode.WireType;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Writes the words of a command line as the types of a signature. A value that holds others is given in JSON. */
final class ValueEncoder {
    private static final int MAX_DEPTH = 100;
    private static final Set<String> PLAIN_LAYOUTS = Set.of("enum", "alias");
    private static final Set<String> CONTAINERS = Set.of("list", "map", "bytes", "bundle");

    private final Signatures signatures;
    private final Parcel out;
    private int depth;

    ValueEncoder(Signatures signatures, Parcel out) {
        this.signatures = signatures;
        this.out = out;
    }

    /** @throws BadValueException if the word is no value of the type */
    void writeWord(WireType type, String word) {
        write(type, word.equals("null") ? null : word);
    }

    /** @param value text, or what JSON has been read as. Text is read as JSON where the type holds other values. */
    private void write(WireType type, @Nullable Object value) {
        if (++depth > MAX_DEPTH) {
            throw new BadValueException("the value is nested too deeply");
        }
        Layout layout = signatures.layout(type.name());
        boolean compound = layout == null ? CONTAINERS.contains(type.name()) : !PLAIN_LAYOUTS.contains(layout.kind());
        Object given = compound && value instanceof String text ? json(text) : value;
        if (layout != null) {
            writeDeclared(type, layout, given);
        } else if (given == null) {
            writeNull(type);
        } else {
            writeBuiltIn(type, given);
        }
        depth--;
    }

    private static @Nullable Object json(String text) {
        try {
            return JsonMapper.shared().readValue(text, Object.class);
        } catch (JacksonException e) {
            throw new BadValueException("'" + text + "' is not JSON, such as [1, 2] or {\"name\": \"x\"}");
        }
    }

    private void writeNull(WireType type) {
        switch (type.name()) {
            case "nullable", "optional" -> out.writeInt(0);
            case "String", "string8", "list", "map", "bytes", "bundle", "value", "component" -> out.writeInt(-1);
            case "text" -> out.writeCharSequence(null);
            case "binder" -> out.writeStrongBinder(null);
            default -> throw new BadValueException("a " + type + " cannot be null");
        }
    }

    private void writeBuiltIn(WireType type, Object value) {
        switch (type.name()) {
            case "nullable", "optional" -> {
                out.writeInt(1);
                write(type.content(), value);
            }
            case "list" -> {
                out.writeInt(list(value).size());
                list(value).forEach(element -> write(type.content(), element));
            }
            case "map" -> {
                out.writeInt(map(value).size());
                map(value).forEach((key, content) -> {
                    write(type.key(), key);
                    write(type.content(), content);
                });
            }
            case "bytes" -> writeBytes(list(value));
            case "bundle" -> out.writeBundle(bundle(map(value)));
            case "value" -> out.writeValue(value);
            default -> {
                if (!ScalarEncoder.write(type, text(value), out)) {
                    throw new BadValueException("only its own class can write a " + type + ", so it can only be null");
                }
            }
        }
    }

    private void writeBytes(List<?> numbers) {
        byte[] bytes = new byte[numbers.size()];
        for (int index = 0; index < bytes.length; index++) {
            if (!(numbers.get(index) instanceof Integer number) || number < Byte.MIN_VALUE || number > 0xff) {
                throw new BadValueException(numbers.get(index) + " is no byte");
            }
            bytes[index] = number.byteValue();
        }
        out.writeByteArray(bytes);
    }

    /** A Bundle has no signature, so JSON's own types decide. */
    private static Bundle bundle(Map<?, ?> entries) {
        Bundle bundle = new Bundle();
        entries.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                bundle.putBundle(key.toString(), bundle(inner));
            } else {
                // Parcel chooses the tag by the value's class, and each of JSON's is Serializable.
                bundle.putSerializable(key.toString(), (Serializable) value);
            }
        });
        return bundle;
    }

    private void writeDeclared(WireType type, Layout layout, @Nullable Object value) {
        List<Part> parts = layout.parts();
        switch (layout.kind()) {
            case "alias" -> write(parts.get(0).type(), value);
            case "enum" -> write(parts.get(0).type(), numberOf(type, parts, value == null ? "null" : text(value)));
            case "struct" -> writeFields(type, parts, map(value));
            case "parcelable" -> {
                ParcelBuffer buffer = ParcelAccess.buffer(out);
                int start = out.dataPosition();
                out.writeInt(0);
                writeFields(type, parts, map(value));
                buffer.patchInt(start, out.dataPosition() - start);
            }
            default -> writeCase(type, parts, value);
        }
    }

    private static String numberOf(WireType type, List<Part> constants, String text) {
        return text.matches("-?\\d+") ? text : part(type, constants, text).note();
    }

    private void writeCase(WireType type, List<Part> cases, @Nullable Object value) {
        if (value != null && map(value).size() != 1) {
            throw new BadValueException("a " + type + " has exactly one of " + names(cases));
        }
        Part chosen = part(
                type,
                cases,
                value == null ? "null" : map(value).keySet().iterator().next());
        write(WireType.parse("int"), chosen.note());
        if (value != null) {
            write(chosen.type(), map(value).get(chosen.name()));
        }
    }

    private void writeFields(WireType type, List<Part> fields, Map<?, ?> values) {
        values.keySet().forEach(name -> part(type, fields, name));
        for (Part field : fields) {
            if (values.containsKey(field.name())) {
                write(field.type(), values.get(field.name()));
            } else {
                writeWord(field.type(), field.note().isEmpty() ? zeroOf(field.type()) : field.note());
            }
        }
    }

    private String zeroOf(WireType type) {
        Layout layout = signatures.layout(type.name());
        if (layout != null && layout.kind().equals("enum")) {
            return layout.parts().get(0).name().equals("null") ? "null" : "0";
        }
        return switch (type.name()) {
            case "boolean" -> "false";
            case "char" -> "\0";
            case "byte", "short", "int", "long", "float", "double" -> "0";
            default -> "null";
        };
    }

    private static Part part(WireType type, List<Part> parts, Object name) {
        return parts.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadValueException(type + " has no '" + name + "', only " + names(parts)));
    }

    private static String names(List<Part> parts) {
        return parts.stream().map(Part::name).collect(Collectors.joining(", "));
    }

    private static String text(Object value) {
        if (value instanceof List || value instanceof Map) {
            throw new BadValueException(value + " is not a single value");
        }
        return value.toString();
    }

    private static List<?> list(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw new BadValueException(value + " is not a JSON array, such as [1, 2]");
    }

    private static Map<?, ?> map(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        throw new BadValueException(value + " is not a JSON object, such as {\"name\": \"x\"}");
    }
}
