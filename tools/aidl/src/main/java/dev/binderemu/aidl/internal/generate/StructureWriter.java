package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Field;
import java.util.List;

/**
 * Writes a structured parcelable. Its size goes ahead of its fields, so that a reader with fewer fields skips the
 * rest and a reader with more keeps their defaults.
 */
final class StructureWriter extends ParcelableWriter {
    StructureWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    String header() {
        return header("");
    }

    @Override
    List<String> state() {
        return owner.fields().stream().map(Field::name).toList();
    }

    @Override
    void writeMembers() {
        writeConstants("public static final ");
        owner.fields().forEach(this::declare);
        writeCreator();
        if (immutable) {
            writeConstructor();
        }
        writeWriteToParcel();
        if (immutable) {
            writeBuilder();
        } else {
            writeRead("public final void readFromParcel");
        }
        writeStability();
        writeDescribeContents(owner.fields().stream()
                .filter(field -> mayHoldDescriptor(typeOf(field)))
                .map(field -> "this." + field.name())
                .toList());
        if (derives("equals")) {
            writeEquality();
        }
        if (derives("toString")) {
            writeToString();
        }
    }

    private void declare(Field field) {
        writePreamble(field);
        if (typeOf(field).is(Kind.PARCELABLE_HOLDER)) {
            code.add(
                    "public final ParcelableHolder %s = new ParcelableHolder(Parcelable.PARCELABLE_STABILITY_%s);",
                    field.name(), owner.isVintfStable() ? "VINTF" : "LOCAL");
        } else if (immutable) {
            code.add("public final %s %s;", javaTypeOf(field), field.name());
        } else {
            code.add("public %s;", withDefault(field));
        }
    }

    private String withDefault(Field field) {
        String value = field.defaultValue()
                .map(expression -> " = " + initializer(expression, typeOf(field)))
                .orElse("");
        return javaTypeOf(field) + " " + field.name() + value;
    }

    private void writeConstructor() {
        List<String> parameters = owner.fields().stream()
                .map(field -> javaTypeOf(field) + " " + field.name())
                .toList();
        addWithList("public " + owner.name(), parameters, " {");
        for (Field field : owner.fields()) {
            Type type = typeOf(field);
            if (type.is(Kind.LIST, Kind.MAP)) {
                code.add(
                        "this.%1$s = %1$s == null ? null : Collections.unmodifiable%2$s(%1$s);",
                        field.name(), type.is(Kind.LIST) ? "List" : "Map");
            } else {
                code.add("this.%1$s = %1$s;", field.name());
            }
        }
        code.end();
    }

    private void writeWriteToParcel() {
        Marshaller parcel = new Marshaller(file, "parcel");
        code.add("""

                @Override
                public final void writeToParcel(Parcel parcel, int flags) {
                    int start = parcel.dataPosition();
                    parcel.writeInt(0); // Room for the size.""");
        owner.fields().forEach(field -> parcel.write(typeOf(field), "this." + field.name(), "flags"));
        code.add("""
                    int end = parcel.dataPosition();
                    parcel.setDataPosition(start);
                    parcel.writeInt(end - start);
                    parcel.setDataPosition(end);
                }""");
    }

    private void writeRead(String declaration) {
        Marshaller parcel = new Marshaller(file, "parcel");
        code.add("""

                %s(Parcel parcel) {
                    int start = parcel.dataPosition();
                    int size = parcel.readInt();
                    if (size < 4) {
                        throw new BadParcelableException("Parcelable too small");
                    }
                    if (size > Integer.MAX_VALUE - start) {
                        throw new BadParcelableException("Overflow in the size of parcelable");
                    }
                    int end = start + size;
                    try {""", declaration);
        for (Field field : owner.fields()) {
            code.add("if (parcel.dataPosition() >= end) return;");
            if (typeOf(field).is(Kind.PARCELABLE_HOLDER)) {
                parcel.readInto(typeOf(field), "this." + field.name());
            } else {
                code.add("this.%s = %s;", field.name(), parcel.read(typeOf(field)));
            }
        }
        code.add("""
                    } finally {
                        parcel.setDataPosition(end);
                    }
                }""");
    }

    private void writeBuilder() {
        code.add("""

                private static %s read(Parcel parcel) {
                    Builder builder = new Builder();
                    builder.readFromParcel(parcel);
                    return builder.build();
                }

                public static final class Builder {""", self);
        owner.fields().forEach(field -> code.add("private %s;", withDefault(field)));
        for (Field field : owner.fields()) {
            code.add("""

                    public Builder set%1$s(%2$s %3$s) {
                        this.%3$s = %3$s;
                        return this;
                    }""", field.capitalizedName(), javaTypeOf(field), field.name());
        }
        code.add("\npublic %s build() {", self);
        addWithList("return new " + self, state(), ";");
        code.end();
        writeRead("private void readFromParcel");
        code.end();
    }

    private void writeToString() {
        code.add("""

                @Override
                public String toString() {
                    StringJoiner text = new StringJoiner(", ", "%s{", "}");""", owner.name());
        for (Field field : owner.fields()) {
            code.add("text.add(\"%s: \" + %s);", field.name(), shown(typeOf(field), "this." + field.name()));
        }
        code.add("return text.toString();");
        code.end();
    }
}
