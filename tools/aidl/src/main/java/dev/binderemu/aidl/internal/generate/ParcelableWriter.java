package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import java.util.List;
import java.util.stream.Collectors;

/** What structured parcelables and unions have in common. */
abstract class ParcelableWriter extends TypeWriter {
    final boolean immutable;

    /** The type parameters in angle brackets, or nothing. */
    final String typeParameters;

    ParcelableWriter(JavaFile file, Declaration owner) {
        super(file, owner);
        this.immutable = owner.has(AnnotationKind.JAVA_ONLY_IMMUTABLE);
        this.typeParameters =
                owner.typeParameters().isEmpty() ? "" : "<" + String.join(", ", owner.typeParameters()) + ">";
    }

    /** The names of the Java fields that hold the object's state. */
    abstract List<String> state();

    final String header(String modifier) {
        return code.format(
                "public %s%sclass %s%s implements Parcelable",
                owner.parent() == null ? "" : "static ", modifier, owner.name(), typeParameters);
    }

    final void writeCreator() {
        SignatureWriter.writeConstant(file, owner, List.of());
        code.add("""

                public static final Parcelable.Creator<%1$s> CREATOR = new Parcelable.Creator<%1$s>() {
                    @Override
                    public %1$s createFromParcel(Parcel parcel) {""", self);
        if (immutable) {
            code.add("return read(parcel);");
        } else {
            code.add("""
                    %1$s value = new %1$s();
                    value.readFromParcel(parcel);
                    return value;""", self);
        }
        code.add("""
                    }

                    @Override
                    public %1$s[] newArray(int size) {
                        return new %1$s[size];
                    }
                };
                """, self);
        code.gap();
    }

    final void writeStability() {
        if (owner.isVintfStable()) {
            code.add("""

                    @Override
                    public final int getStability() {
                        return Parcelable.PARCELABLE_STABILITY_VINTF;
                    }""");
        }
    }

    /** @param holders the expressions whose values may hold a file descriptor */
    final void writeDescribeContents(List<String> holders) {
        code.add("""

                @Override
                public int describeContents() {""");
        if (holders.isEmpty()) {
            code.add("return 0;\n}");
            return;
        }
        code.add("int contents = 0;");
        holders.forEach(holder -> code.add("contents |= contentsOf(%s);", holder));
        code.add("""
                    return contents;
                }

                private static int contentsOf(Object value) {
                    if (value instanceof Parcelable) {
                        return ((Parcelable) value).describeContents();
                    } else if (value instanceof Object[]) {
                        return contentsOf(Arrays.asList((Object[]) value));
                    } else if (value instanceof Map) {
                        return contentsOf(((Map<?, ?>) value).values());
                    } else if (value instanceof Collection) {
                        int contents = 0;
                        for (Object item : (Collection<?>) value) {
                            contents |= contentsOf(item);
                        }
                        return contents;
                    }
                    return value instanceof FileDescriptor ? Parcelable.CONTENTS_FILE_DESCRIPTOR : 0;
                }""");
    }

    static boolean mayHoldDescriptor(Type type) {
        return type.parts()
                .anyMatch(part -> part.is(
                        Kind.FILE_DESCRIPTOR, Kind.PARCEL_FILE_DESCRIPTOR, Kind.PARCELABLE_HOLDER, Kind.PARCELABLE));
    }

    final void writeEquality() {
        String wildcards = typeParameters.replaceAll("\\w+", "?");
        code.add(
                """

                @Override
                public boolean equals(Object other) {
                    return other instanceof %1$s && Arrays.deepEquals(state(), ((%1$s%2$s) other).state());
                }

                @Override
                public int hashCode() {
                    return Arrays.deepHashCode(state());
                }

                private Object[] state() {
                    return new Object[] {%3$s};
                }""",
                self, wildcards, state().stream().map(name -> "this." + name).collect(Collectors.joining(", ")));
    }

    /** An expression that shows a value when it is added to a string. */
    final String shown(Type type, String value) {
        Type base = type.base();
        if (base.is(Kind.ENUM)
                && evaluator.isTrue(
                        base.declaration().argument(AnnotationKind.JAVA_DERIVE, "toString"), base.declaration())) {
            String method = type.isArray() ? "arrayToString" : "toString";
            return code.format("%s.$.%s(%s)", file.imports().nameOf(base.declaration()), method, value);
        }
        if (type.isArray()) {
            return code.format("Arrays.%s(%s)", type.sizes().size() > 1 ? "deepToString" : "toString", value);
        }
        return value;
    }
}
