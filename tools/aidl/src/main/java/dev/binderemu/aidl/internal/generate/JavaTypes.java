package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import java.util.stream.Collectors;

/** How AIDL's types are spelled in Java. */
final class JavaTypes {
    private final Imports imports;

    JavaTypes(Imports imports) {
        this.imports = imports;
    }

    String of(Type type) {
        if (type.isArray()) {
            return of(type.element()) + brackets(type);
        }
        if (type.arguments().isEmpty()) {
            return erased(type);
        }
        return type.arguments().stream().map(this::boxed).collect(Collectors.joining(", ", erased(type) + "<", ">"));
    }

    String erased(Type type) {
        if (type.isArray()) {
            return erased(type.element()) + brackets(type);
        }
        Type backing = type.backing();
        return backing.declared() == null
                ? imports.nameOf(backing.kind().javaName())
                : imports.nameOf(backing.declaration());
    }

    String boxed(Type type) {
        if (!type.isPrimitive()) {
            return of(type);
        }
        String box = switch (type.backing().kind()) {
            case CHAR -> "Character";
            case INT -> "Integer";
            default -> primitiveWord(type);
        };
        return imports.nameOf("java.lang." + box);
    }

    /** The word for a primitive in the names of Parcel's methods, such as {@code Int} in {@code readInt}. */
    static String primitiveWord(Type type) {
        String name = type.backing().kind().javaName();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The value that Java gives a field of this type. */
    static String zero(Type type) {
        if (!type.isPrimitive()) {
            return "null";
        }
        return type.is(Type.Kind.BOOLEAN) ? "false" : "0";
    }

    private static String brackets(Type array) {
        return "[]".repeat(Math.max(1, array.sizes().size()));
    }
}
