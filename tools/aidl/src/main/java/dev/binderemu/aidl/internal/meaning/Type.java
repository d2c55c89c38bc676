package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.syntax.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with its names resolved.
 *
 * @param declared the declaration of an interface, a parcelable or an enum
 * @param arguments type arguments, or the one element type of an array
 * @param sizes the dimensions of a fixed-size array
 */
public record Type(Kind kind, @Nullable Declaration declared, List<Type> arguments, List<Integer> sizes) {
    public enum Kind {
        VOID("void"),
        BOOLEAN("boolean"),
        BYTE("byte"),
        CHAR("char"),
        INT("int"),
        LONG("long"),
        FLOAT("float"),
        DOUBLE("double"),
        STRING("java.lang.String"),
        CHAR_SEQUENCE("java.lang.CharSequence"),
        LIST("java.util.List"),
        MAP("java.util.Map"),
        BINDER("android.os.IBinder"),
        FILE_DESCRIPTOR("java.io.FileDescriptor"),
        PARCEL_FILE_DESCRIPTOR("android.os.ParcelFileDescriptor"),
        PARCELABLE_HOLDER("android.os.ParcelableHolder"),
        INTERFACE(""),
        /** Structured or declared, or a union. */
        PARCELABLE(""),
        ENUM(""),
        ARRAY(""),
        FIXED_ARRAY(""),
        /** Stands in for a type whose fault has been reported. */
        INVALID("");

        private final String javaName;
        private final String aidlName;

        Kind(String javaName) {
            this.javaName = javaName;
            this.aidlName = javaName.substring(javaName.lastIndexOf('.') + 1);
        }

        /** Finds a built-in type by its AIDL name or its Java one. */
        public static Optional<Kind> builtIn(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.aidlName.equals(name) || kind.javaName.equals(name))
                    .findFirst();
        }

        /** The qualified Java name of a built-in type. */
        public String javaName() {
            return javaName;
        }
    }

    public static Type of(Kind kind) {
        return new Type(kind, null, List.of(), List.of());
    }

    public static Type arrayOf(Type element) {
        return new Type(Kind.ARRAY, null, List.of(element), List.of());
    }

    public Declaration declaration() {
        return Objects.requireNonNull(declared);
    }

    public boolean is(Kind... kinds) {
        return Arrays.asList(kinds).contains(kind);
    }

    public boolean isArray() {
        return is(Kind.ARRAY, Kind.FIXED_ARRAY);
    }

    /** Whether Java holds it in a primitive, as it does an enum. */
    public boolean isPrimitive() {
        return is(Kind.BOOLEAN, Kind.BYTE, Kind.CHAR, Kind.INT, Kind.LONG, Kind.FLOAT, Kind.DOUBLE, Kind.ENUM);
    }

    public boolean isUntypedCollection() {
        return is(Kind.LIST, Kind.MAP) && arguments.isEmpty();
    }

    /** What an array, a typed list or a typed map holds. */
    public Type element() {
        return arguments.get(arguments.size() - 1);
    }

    /** The type without its array dimensions. */
    public Type base() {
        return isArray() ? element() : this;
    }

    /** What one index into an array gives. */
    public Type row() {
        return sizes.size() > 1 ? new Type(kind, null, arguments, sizes.subList(1, sizes.size())) : element();
    }

    /** For an enum its backing type, and for any other type itself. */
    public Type backing() {
        if (kind != Kind.ENUM) {
            return this;
        }
        return of(declaration().constants().stream()
                .findFirst()
                .flatMap(enumerator -> Kind.builtIn(enumerator.type().name()))
                .orElse(Kind.INT));
    }

    /** Itself and every type inside it. */
    public Stream<Type> parts() {
        return Stream.concat(Stream.of(this), arguments.stream().flatMap(Type::parts));
    }

    /** As a user would write it. */
    @Override
    public String toString() {
        if (isArray()) {
            return element() + sizes.stream().map(String::valueOf).collect(Collectors.joining("][", "[", "]"));
        }
        String name = declared == null ? kind.aidlName : declared.nameInPackage();
        return arguments.isEmpty()
                ? name
                : name + arguments.stream().map(Type::toString).collect(Collectors.joining(", ", "<", ">"));
    }
}
