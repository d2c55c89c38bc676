package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Constant;
import dev.binderemu.aidl.internal.syntax.Declaration;

/** Writes an enum as Android does: an annotation type that holds constants of the backing type. */
final class EnumWriter extends TypeWriter {
    EnumWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    String header() {
        return "public @interface " + owner.name();
    }

    @Override
    void writeMembers() {
        writeConstants("");
        if (derives("toString")) {
            writeNames(typeOf(owner.constants().get(0)));
        }
    }

    private void writeNames(Type backing) {
        code.add("""
                /** Turns values into the names of their enumerators. */
                interface $ {
                    static String toString(%s $value) {""", types.of(backing));
        for (Constant enumerator : owner.constants()) {
            code.add("if ($value == %1$s) return \"%1$s\";", enumerator.name());
        }
        code.add("""
                        return String.valueOf($value);
                    }

                    static String arrayToString(Object array) {
                        if (array == null) {
                            return "null";
                        }
                        StringJoiner text = new StringJoiner(", ", "[", "]");
                        if (array instanceof %1$s[]) {
                            for (%1$s value : (%1$s[]) array) {
                                text.add(toString(value));
                            }
                        } else if (array instanceof Object[] && array.getClass().getComponentType().isArray()) {
                            for (Object row : (Object[]) array) {
                                text.add(arrayToString(row));
                            }
                        } else {
                            throw new IllegalArgumentException("not an array of %1$s: " + array);
                        }
                        return text.toString();
                    }
                }""", types.of(backing));
    }
}
