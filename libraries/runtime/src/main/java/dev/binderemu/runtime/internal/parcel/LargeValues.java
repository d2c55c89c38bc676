package dev.binderemu.runtime.internal.parcel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The large values that were written to a Parcel, by which one that is too large can say what took the room. */
public final class LargeValues {
    static final int MIN_BYTES = 32 << 10;

    private static final int MAX_TOLD = 3;
    private static final int MAX_KEY_CHARS = 80;

    private final List<Value> outermost = new ArrayList<>();

    /** @param what a value's class, the count of a sequence, or a Bundle's key */
    record Value(int start, int end, Object what, List<Value> inside) {
        int size() {
            return end - start;
        }
    }

    private record Keyed(String path, Value entry) {}

    /** A value ends after all that it contains. */
    void add(int start, int end, Object what) {
        int first = outermost.size();
        while (first > 0 && outermost.get(first - 1).start >= start) {
            first--;
        }
        List<Value> contained = outermost.subList(first, outermost.size());
        Value value = new Value(start, end, what, List.copyOf(contained));
        contained.clear();
        outermost.add(value);
    }

    void clear() {
        outermost.clear();
    }

    /** Sentences, one on each line. For a call, the thread must be inside the proxy's method. */
    public static String describe(ParcelBuffer parcel, boolean reply) {
        List<Value> largest = parcel.largeValues().outermost.stream()
                .filter(value -> value.end <= parcel.length())
                .sorted(Comparator.comparingInt(Value::size).reversed())
                .limit(MAX_TOLD)
                .toList();
        if (largest.isEmpty()) {
            return "No single value that was written to it has " + MIN_BYTES + " bytes or more.";
        }
        Stream<String> values = largest.stream()
                .map(value ->
                        "%s, %s, takes %d bytes.".formatted(place(parcel, value, reply), noun(value), value.size()));
        Stream<String> keys = largest.stream()
                .flatMap(value -> innermostKeys(value, ""))
                .sorted(Comparator.comparingInt((Keyed keyed) -> keyed.entry.size())
                        .reversed())
                .limit(MAX_TOLD)
                .map(keyed -> "The Bundle key %s takes %d bytes%s."
                        .formatted(
                                keyed.path,
                                keyed.entry.size(),
                                keyed.entry.inside.isEmpty() ? "" : ", with " + noun(keyed.entry.inside.get(0))));
        return Stream.concat(values, keys).collect(Collectors.joining("\n"));
    }

    private static String place(ParcelBuffer parcel, Value value, boolean reply) {
        String argument = reply ? null : ProxyArguments.nameOf(parcel, value);
        return argument != null ? argument : "The value at offset " + value.start + (reply ? " of the reply" : "");
    }

    private static Stream<Keyed> innermostKeys(Value value, String outer) {
        String path = value.what instanceof String key ? outer + (outer.isEmpty() ? "" : " > ") + quoted(key) : outer;
        List<Keyed> deeper = value.inside.stream()
                .flatMap(inner -> innermostKeys(inner, path))
                .toList();
        return deeper.isEmpty() && value.what instanceof String ? Stream.of(new Keyed(path, value)) : deeper.stream();
    }

    private static String quoted(String key) {
        return '"' + key.substring(0, Math.min(key.length(), MAX_KEY_CHARS)).replaceAll("\\R", "?") + '"';
    }

    private static String noun(Value value) {
        if (!(value.what instanceof Class<?> type)) {
            return "a collection of " + value.what + " elements";
        }
        String name = type.getTypeName().substring(type.getTypeName().lastIndexOf('.') + 1);
        return ("AEIOaeio".indexOf(name.charAt(0)) < 0 ? "a " : "an ") + name;
    }
}
