package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.meaning.ConstantValue.Floating;
import dev.binderemu.aidl.internal.meaning.ConstantValue.Integral;
import dev.binderemu.aidl.internal.meaning.ConstantValue.Text;
import java.math.BigInteger;

/** The operators of constant expressions. They promote as C's do, but an overflow is an error. */
final class Operators {
    /** The longest string constant that a class file can hold. */
    private static final int MAX_STRING_LENGTH = 65_534;

    private Operators() {}

    static ConstantValue unary(String operator, ConstantValue operand) throws BadConstantException {
        if (operand instanceof Floating number && (operator.equals("+") || operator.equals("-"))) {
            return operator.equals("-") ? number.negate() : number;
        }
        if (!(operand instanceof Integral number) || (number.bits() == 1 && operator.equals("~"))) {
            throw new BadConstantException("'" + operator + "' cannot be applied to " + operand);
        }
        return switch (operator) {
            case "!" -> new Integral(number.isTrue() ? 0 : 1, number.bits());
            case "~" -> new Integral(~number.value(), number.bits());
            case "-" -> number.bits() == 1 ? number : exact(big(number).negate(), number.bits());
            default -> number;
        };
    }

    static ConstantValue binary(ConstantValue left, String operator, ConstantValue right) throws BadConstantException {
        if (left instanceof Integral a && right instanceof Integral b) {
            return integral(a, operator, b);
        }
        if (left instanceof Text a && right instanceof Text b && operator.equals("+")) {
            return text(a.text() + b.text());
        }
        throw new BadConstantException("'" + operator + "' cannot be applied to " + left + " and " + right);
    }

    static Text text(String text) throws BadConstantException {
        if (text.length() > MAX_STRING_LENGTH) {
            throw new BadConstantException("a string can have at most " + MAX_STRING_LENGTH + " characters");
        }
        return new Text(text);
    }

    private static Integral integral(Integral a, String operator, Integral b) throws BadConstantException {
        int bits = Math.max(32, Math.max(a.bits(), b.bits()));
        return switch (operator) {
            case "+" -> exact(big(a).add(big(b)), bits);
            case "-" -> exact(big(a).subtract(big(b)), bits);
            case "*" -> exact(big(a).multiply(big(b)), bits);
            case "/" -> quotient(a, b, bits);
            case "%" -> new Integral(a.value() - quotient(a, b, bits).value() * b.value(), bits);
            case "<<" -> shiftLeft(a, b.value(), bits);
            case ">>" -> shiftLeft(a, -b.value(), bits);
            case "&" -> new Integral(a.value() & b.value(), bits);
            case "^" -> new Integral(a.value() ^ b.value(), bits);
            case "|" -> new Integral(a.value() | b.value(), bits);
            default -> Integral.of(test(a, operator, b));
        };
    }

    private static boolean test(Integral a, String operator, Integral b) {
        return switch (operator) {
            case "<" -> a.value() < b.value();
            case ">" -> a.value() > b.value();
            case "<=" -> a.value() <= b.value();
            case ">=" -> a.value() >= b.value();
            case "==" -> a.value() == b.value();
            case "!=" -> a.value() != b.value();
            case "&&" -> a.isTrue() && b.isTrue();
            case "||" -> a.isTrue() || b.isTrue();
            default -> throw new IllegalArgumentException(operator);
        };
    }

    private static Integral quotient(Integral a, Integral b, int bits) throws BadConstantException {
        if (b.value() == 0) {
            throw new BadConstantException("division by zero");
        }
        return exact(big(a).divide(big(b)), bits);
    }

    /** A negative distance shifts the other way. A bit may move into the sign, but not beyond it. */
    private static Integral shiftLeft(Integral a, long distance, int bits) throws BadConstantException {
        if (a.value() < 0) {
            throw new BadConstantException("a negative number cannot be shifted");
        }
        if (distance <= -bits || distance >= bits || big(a).bitLength() + distance > bits) {
            throw overflow(bits);
        }
        return new Integral(Integral.wrap(big(a).shiftLeft((int) distance).longValue(), bits), bits);
    }

    private static Integral exact(BigInteger result, int bits) throws BadConstantException {
        if (result.bitLength() >= bits) {
            throw overflow(bits);
        }
        return new Integral(result.longValue(), bits);
    }

    private static BadConstantException overflow(int bits) {
        String hint = bits == 32 ? "; the suffix L makes a literal 64 bits wide" : "";
        return new BadConstantException("the result overflows " + bits + " bits" + hint);
    }

    private static BigInteger big(Integral number) {
        return BigInteger.valueOf(number.value());
    }
}
