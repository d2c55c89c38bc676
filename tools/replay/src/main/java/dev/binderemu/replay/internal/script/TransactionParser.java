package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options of one {@code BC_TRANSACTION} or {@code BC_REPLY}. */
final class TransactionParser {
    private static final List<String> KEYS = List.of(
            "handle", "code", "flags", "pid", "uid", "pad", "objects", "size", "offsets", "offsets_size", "extra");
    private static final int MAX_FILE_NAME = 249;

    private final LineContext place;
    private final Map<String, String> options = new HashMap<>();

    TransactionParser(LineContext place) {
        this.place = place;
    }

    WriteCommand.Transaction parse(Command command, List<String> words) {
        words.forEach(word -> addOption(command, word));
        WriteCommand.Header header = new WriteCommand.Header(
                (int) number("handle"), number("code"), (int) number("flags"), (int) number("pid"), (int)
                        number("uid"));
        return new WriteCommand.Transaction(
                command,
                header,
                number("pad"),
                list("objects").stream().map(this::item).toList(),
                number("size"),
                options.containsKey("offsets")
                        ? list("offsets").stream().map(place::number).toList()
                        : null,
                override("offsets_size"),
                override("extra"));
    }

    private void addOption(Command command, String word) {
        if (word.equals("read") || word.startsWith("BC_")) {
            throw place.mistake("a ';' is missing before " + LineContext.quote(word));
        }
        String[] pair = word.split("=", 2);
        if (pair.length < 2 || !KEYS.contains(pair[0])) {
            throw place.unknown("option", word, command + " takes " + String.join("= ", KEYS) + "=");
        }
        if (options.put(pair[0], pair[1]) != null) {
            throw place.mistake(pair[0] + "= is given twice");
        }
    }

    private long number(String key) {
        return place.number(options.getOrDefault(key, "0"));
    }

    private @Nullable Long override(String key) {
        return options.containsKey(key) ? number(key) : null;
    }

    private List<String> list(String key) {
        return Arrays.stream(options.getOrDefault(key, "").split(","))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private DataObject item(String text) {
        List<String> words = List.of(text.split(":", -1));
        String kind = words.get(0);
        List<String> parts = words.subList(1, words.size());
        return switch (kind) {
            case "binder" -> local(ObjectType.BINDER, place.fields(kind, parts, 3));
            case "weak_binder" -> local(ObjectType.WEAK_BINDER, place.fields(kind, parts, 3));
            case "handle" -> remote(ObjectType.HANDLE, place.fields(kind, parts, 2));
            case "weak_handle" -> remote(ObjectType.WEAK_HANDLE, place.fields(kind, parts, 2));
            case "unknown" -> remote(null, place.fields(kind, parts, 2));
            case "fd" -> {
                place.expect(kind, parts, 1, 1);
                yield new DataObject.File(fileName(parts.get(0)));
            }
            case "ptr" -> {
                List<Long> fields = place.fields(kind, parts, 3);
                yield new DataObject.Pointer(fields.get(0), parts.size() > 1, fields.get(1), fields.get(2));
            }
            case "fda" -> {
                place.expect(kind, parts, 2, Integer.MAX_VALUE);
                List<String> names = parts.stream().skip(2).map(this::fileName).toList();
                yield new DataObject.FileArray(place.number(parts.get(0)), place.number(parts.get(1)), names);
            }
            default ->
                throw place.unknown(
                        "object type", kind, "use binder, weak_binder, handle, weak_handle, fd, ptr, fda or unknown");
        };
    }

    private static DataObject local(ObjectType type, List<Long> fields) {
        return new DataObject.Flat(
                type, fields.get(0), fields.get(1), fields.get(2).intValue());
    }

    private static DataObject remote(@Nullable ObjectType type, List<Long> fields) {
        return new DataObject.Flat(type, fields.get(0), 0, fields.get(1).intValue());
    }

    private String fileName(String name) {
        if (name.isEmpty() || name.getBytes(StandardCharsets.UTF_8).length > MAX_FILE_NAME) {
            throw place.mistake("a file's name has 1 to " + MAX_FILE_NAME + " bytes");
        }
        return name;
    }
}
