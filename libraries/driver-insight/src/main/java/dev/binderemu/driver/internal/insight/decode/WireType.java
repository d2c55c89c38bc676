package dev.binderemu.driver.internal.insight.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** How a value lies in a Parcel. It is written with each container before what it holds: {@code map/String/list/int}. */
public record WireType(String name, List<WireType> arguments) {
    private static final int MAX_PARTS = 64;

    /** @throws IllegalArgumentException if a container lacks its content, or the type is absurdly long */
    public static WireType parse(String text) {
        String[] parts = text.split("/", MAX_PARTS + 1);
        if (parts.length > MAX_PARTS) {
            throw new IllegalArgumentException("a type has more than " + MAX_PARTS + " parts");
        }
        return next(Arrays.asList(parts).iterator());
    }

    private static WireType next(Iterator<String> parts) {
        if (!parts.hasNext()) {
            throw new IllegalArgumentException("a container does not say what it holds");
        }
        String name = parts.next();
        int count = switch (name) {
            case "map" -> 2;
            case "list", "nullable", "optional", "sized" -> 1;
            default -> 0;
        };
        List<WireType> arguments = new ArrayList<>();
        while (arguments.size() < count) {
            arguments.add(next(parts));
        }
        return new WireType(name, List.copyOf(arguments));
    }

    public WireType key() {
        return arguments.get(0);
    }

    public WireType content() {
        return arguments.get(arguments.size() - 1);
    }

    /** Without the package, and without the suffix that tells the uses of a generic class apart. */
    public String simpleName() {
        int suffix = name.indexOf('#');
        String bare = suffix < 0 ? name : name.substring(0, suffix);
        return bare.substring(bare.lastIndexOf('.') + 1);
    }

    /** As a person would write it. */
    @Override
    public String toString() {
        return switch (name) {
            case "map" -> "Map<" + key() + ", " + content() + ">";
            case "list" -> content() + "[]";
            case "nullable", "optional", "sized" -> content().toString();
            case "bytes" -> "byte[]";
            case "string8", "text" -> "String";
            default -> simpleName();
        };
    }
}
