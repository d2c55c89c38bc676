package dev.binderemu.driver.internal.insight.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An interface's methods and the layouts of the types in them, in the format of docs/internals/signatures.md. An app
 * wrote the text, so a line that makes no sense is passed over. Of two lines about one thing, the earlier counts.
 */
public final class Signatures {
    private static final int MAX_WORD_CHARS = 1000;

    private final Set<String> descriptors = new LinkedHashSet<>();
    private final Map<Integer, MethodSignature> methods = new TreeMap<>();
    private final Map<String, Layout> layouts = new HashMap<>();
    private boolean sensitive;

    /**
     * A parameter, a field, a case or a constant.
     *
     * @param note a parameter's direction, the number of a case or a constant, or a field's usual value. It may be empty.
     */
    public record Part(String name, WireType type, String note) {
        /** Whether the request has this parameter's value. */
        public boolean isSent() {
            return !note.equals("out") && !sendsLength();
        }

        /** Whether the request has only the length of the array that the service is to fill. */
        public boolean sendsLength() {
            return note.equals("length");
        }

        public boolean isReturned() {
            return !note.isEmpty();
        }
    }

    /** @param kind {@code method}, {@code oneway} or {@code future} */
    public record MethodSignature(String kind, int code, String name, WireType result, List<Part> parameters) {
        public boolean isOneWay() {
            return kind.equals("oneway");
        }

        /** Whether a binder goes before the arguments, to which the result is sent later. */
        public boolean isFuture() {
            return kind.equals("future");
        }

        @Override
        public String toString() {
            return parameters.stream()
                    .map(each -> (each.isSent() ? "" : "out ") + each.type() + " " + each.name())
                    .collect(Collectors.joining(", ", name + "(", ")"));
        }
    }

    /** @param kind the first word of its line */
    public record Layout(String kind, List<Part> parts) {}

    private Signatures() {}

    public static Signatures parse(String text) {
        Signatures signatures = new Signatures();
        text.lines().forEach(line -> {
            List<String> words = Arrays.asList(line.split(" ", -1));
            try {
                if (words.size() >= 2 && words.stream().allMatch(word -> word.length() <= MAX_WORD_CHARS)) {
                    signatures.add(words.get(0), words.get(1), words.subList(2, words.size()));
                }
            } catch (IllegalArgumentException e) {
                // The other lines are still of use.
            }
        });
        return signatures;
    }

    private void add(String kind, String subject, List<String> rest) {
        switch (kind) {
            case "interface" -> {
                descriptors.add(subject);
                sensitive |= rest.contains("sensitive");
            }
            case "method", "oneway", "future" -> {
                int code = Integer.parseInt(subject);
                if (rest.size() >= 2) {
                    List<Part> parameters = parts(rest.subList(2, rest.size()));
                    methods.putIfAbsent(
                            code,
                            new MethodSignature(kind, code, rest.get(0), WireType.parse(rest.get(1)), parameters));
                }
            }
            case "parcelable", "struct", "union", "sealed", "enum", "alias" -> {
                if (!rest.isEmpty() || kind.equals("parcelable")) {
                    layouts.putIfAbsent(subject, new Layout(kind, parts(rest)));
                }
            }
            default -> {}
        }
    }

    private static List<Part> parts(List<String> words) {
        List<Part> parts = new ArrayList<>();
        for (String word : words) {
            String[] pieces = word.split(":", 3);
            if (pieces.length < 2) {
                throw new IllegalArgumentException("'" + word + "' has no type");
            }
            parts.add(new Part(pieces[0], WireType.parse(pieces[1]), pieces.length > 2 ? pieces[2] : ""));
        }
        return List.copyOf(parts);
    }

    /** The names that a call's interface token may have. */
    public Set<String> descriptors() {
        return descriptors;
    }

    public boolean isSensitive() {
        return sensitive;
    }

    public Collection<MethodSignature> methods() {
        return methods.values();
    }

    public @Nullable MethodSignature method(int code) {
        return methods.get(code);
    }

    /** Null for a class that writes itself by hand, unless it is one of Android's. */
    public @Nullable Layout layout(String type) {
        Layout android = AndroidLayouts.ALL.layouts.get(type);
        return android == null ? layouts.get(type) : android;
    }
}
