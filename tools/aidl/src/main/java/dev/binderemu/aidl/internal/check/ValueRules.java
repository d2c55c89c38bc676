package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.ConstantValue;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.Constant;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;

/** The value of a constant, an enumerator or a default must fit its type. */
final class ValueRules extends Rules {
    ValueRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        owner.constants().forEach(this::checkConstant);
        owner.fields().forEach(field -> field.defaultValue().ifPresent(value -> checkFits(value, typeOf(field))));
    }

    private void checkConstant(Constant constant) {
        Type type = typeOf(constant);
        if (type.is(Kind.BYTE, Kind.INT, Kind.LONG, Kind.FLOAT, Kind.DOUBLE, Kind.STRING)) {
            checkFits(constant.value(), type);
        } else if (!type.is(Kind.INVALID, Kind.VOID)) {
            error(constant.type().position(), "a constant is a byte, int, long, float, double or String, not %s", type);
        }
    }

    void checkFits(Expression expression, Type type) {
        if (type.is(Kind.INVALID) || expression instanceof Expression.Invalid) {
            return;
        }
        if (type.isArray()) {
            checkArray(expression, type);
            return;
        }
        evaluator.evaluate(expression, owner).ifPresent(value -> {
            if (type.is(Kind.ENUM)) {
                checkEnumerator(expression, type);
            } else if (!fits(value, type)) {
                error(expression.position(), "%s is not a valid %s%s", value, type, hint(value, type));
            } else if (value instanceof ConstantValue.Floating number) {
                checkPrecision(expression, number, type.is(Kind.FLOAT));
            }
        });
    }

    private void checkArray(Expression expression, Type type) {
        if (!(expression instanceof Expression.Array array)) {
            error(expression.position(), "a value of %s is written in braces", type);
            return;
        }
        int length = array.elements().size();
        if (type.is(Kind.FIXED_ARRAY) && length != type.sizes().get(0)) {
            error(
                    array.position(),
                    "%s needs %d elements, not %d",
                    type,
                    type.sizes().get(0),
                    length);
        }
        array.elements().forEach(element -> checkFits(element, type.row()));
    }

    private void checkEnumerator(Expression expression, Type type) {
        if (!(expression instanceof Expression.Reference reference)
                || type.declaration().constant(reference.name()).isEmpty()) {
            error(expression.position(), "a value of %s must name one of its enumerators", type);
        }
    }

    private void checkPrecision(Expression expression, ConstantValue.Floating number, boolean asFloat) {
        ConstantValue.Floating printed = number.asAndroidPrintsIt(asFloat);
        if (printed.read(asFloat) != number.read(asFloat)) {
            warning(expression.position(), "%s becomes %s: as on Android, six decimals are kept", number, printed);
        }
    }

    private static boolean fits(ConstantValue value, Type type) {
        return switch (type.kind()) {
            case BOOLEAN, LONG -> value instanceof ConstantValue.Integral;
            case BYTE -> value instanceof ConstantValue.Integral number && number.fitsIn(8);
            case INT -> value instanceof ConstantValue.Integral number && number.fitsIn(32);
            case FLOAT ->
                value instanceof ConstantValue.Floating number
                        && number.hasFloatSuffix()
                        && Double.isFinite(number.read(true));
            case DOUBLE -> value instanceof ConstantValue.Floating number && Double.isFinite(number.read(false));
            case CHAR -> value instanceof ConstantValue.Char;
            case STRING -> value instanceof ConstantValue.Text;
            default -> false;
        };
    }

    private static String hint(ConstantValue value, Type type) {
        if (value instanceof ConstantValue.Integral number && number.value() >= 0) {
            return switch (type.kind()) {
                case BYTE -> number.value() >> 8 == 0 ? "; for its bit pattern, write " + value + "u8" : "";
                case INT -> number.value() >> 32 == 0 ? "; for its bit pattern, write " + value + "u32" : "";
                case FLOAT -> "; write " + number.value() + ".0f";
                case DOUBLE -> "; write " + number.value() + ".0";
                default -> "";
            };
        }
        boolean lacksSuffix =
                type.is(Kind.FLOAT) && value instanceof ConstantValue.Floating number && !number.hasFloatSuffix();
        return lacksSuffix ? "; write " + value + "f" : "";
    }
}
