package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Field;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a union, which travels as the number of the field that it holds and then that field's value. */
final class UnionWriter extends ParcelableWriter {
    UnionWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    String header() {
        return header("final ");
    }

    @Override
    List<String> state() {
        return List.of("_tag", "_value");
    }

    @Override
    void writeMembers() {
        code.add("// What getTag() answers for each field.");
        for (int tag = 0; tag < owner.fields().size(); tag++) {
            code.add("public static final int %s = %d;", owner.fields().get(tag).name(), tag);
        }
        writeConstants("public static final ");
        writeCreator();
        writeConstructors(owner.fields().get(0));
        owner.fields().forEach(this::writeAccessors);
        writeTagCheck();
        writeWriteToParcel();
        writeRead();
        writeStability();
        boolean holdsDescriptors = owner.fields().stream().anyMatch(field -> mayHoldDescriptor(typeOf(field)));
        writeDescribeContents(holdsDescriptors ? List.of("this._value") : List.of());
        if (derives("equals")) {
            writeEquality();
        }
        if (derives("toString")) {
            writeToString();
        }
    }

    private void writeConstructors(Field first) {
        String initial = first.defaultValue()
                .map(expression -> initializer(expression, typeOf(first)))
                .orElse(JavaTypes.zero(typeOf(first)));
        code.add("""
                %2$s int _tag;
                %2$s Object _value;

                /** Holds the first field, with its default value. */
                public %1$s() {
                    %3$s _value = %5$s;
                    this._tag = %4$s;
                    this._value = _value;
                }

                private %1$s(int _tag, Object _value) {
                    this._tag = _tag;
                    this._value = _value;
                }

                public int getTag() {
                    return this._tag;
                }""", owner.name(), immutable ? "private final" : "private", javaTypeOf(first), first.name(), initial);
    }

    private void writeAccessors(Field field) {
        Type type = typeOf(field);
        code.gap();
        writePreamble(field);
        code.add(
                """
                public static %1$s%2$s %3$s(%4$s _value) {
                    return new %2$s(%3$s, _value);
                }
                """,
                typeParameters.isEmpty() ? "" : typeParameters + " ",
                self + typeParameters,
                field.name(),
                types.of(type));
        code.gap();
        if (!type.base().arguments().isEmpty()) {
            code.add("@SuppressWarnings(\"unchecked\")");
        }
        code.add("""
                public %1$s get%2$s() {
                    return (%1$s) _valueOf(%3$s);
                }""", types.of(type), field.capitalizedName(), field.name());
        if (!immutable) {
            code.add("""

                    public void set%2$s(%1$s _value) {
                        this._tag = %3$s;
                        this._value = _value;
                    }""", types.of(type), field.capitalizedName(), field.name());
        }
    }

    private void writeTagCheck() {
        String names =
                owner.fields().stream().map(field -> '"' + field.name() + '"').collect(Collectors.joining(", "));
        code.add("""

                private Object _valueOf(int wanted) {
                    if (this._tag != wanted) {
                        String[] names = {%s};
                        throw new IllegalStateException("bad access: " + names[wanted] + ", " + names[this._tag] + " is available.");
                    }
                    return this._value;
                }""", names);
    }

    private void writeWriteToParcel() {
        Marshaller parcel = new Marshaller(file, "_parcel");
        code.add("""

                @Override
                public final void writeToParcel(Parcel _parcel, int _flags) {
                    _parcel.writeInt(this._tag);""");
        writeSwitch("this._tag", field -> {
            parcel.write(typeOf(field), getter(field), "_flags");
            code.add("return;");
        });
        code.end();
    }

    private void writeRead() {
        Marshaller parcel = new Marshaller(file, "_parcel");
        code.gap();
        code.add("%s(Parcel _parcel) {", immutable ? "private static " + self + " read" : "public void readFromParcel");
        code.add("int _tag = _parcel.readInt();");
        writeSwitch("_tag", field -> {
            String value = parcel.read(typeOf(field));
            if (immutable) {
                code.add("return %s(%s);", field.name(), value);
            } else {
                code.add("set%s(%s);\nreturn;", field.capitalizedName(), value);
            }
        });
        code.end();
    }

    private void writeToString() {
        code.add("""

                @Override
                public String toString() {""");
        writeSwitch("this._tag", field -> {
            String value = shown(typeOf(field), getter(field));
            code.add("return \"%s.%s(\" + %s + \")\";", owner.name(), field.name(), value);
        });
        code.end();
    }

    private void writeSwitch(String tag, Consumer<Field> body) {
        code.add("switch (%s) {", tag);
        for (Field field : owner.fields()) {
            code.add("case %s: {", field.name());
            body.accept(field);
            code.end();
        }
        code.add("default: throw new IllegalArgumentException(\"union: unknown tag: \" + %s);", tag);
        code.end();
    }

    private static String getter(Field field) {
        return "get" + field.capitalizedName() + "()";
    }
}
