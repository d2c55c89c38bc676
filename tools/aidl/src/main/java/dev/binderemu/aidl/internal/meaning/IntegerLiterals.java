package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.meaning.ConstantValue.Integral;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads integer literals. A decimal one takes the narrowest of byte, int and long that holds it. A hexadecimal
 * one, or one with an unsigned suffix, is a bit pattern, so {@code 0xffffffff} and {@code 255u8} are both -1.
 */
final class IntegerLiterals {
    private static final Pattern SHAPE = Pattern.compile("(0x)?([0-9a-f_]{1,100})(u8|u32|u64|l|)");

    private IntegerLiterals() {}

    static Integral read(String text) throws BadConstantException {
        Matcher parts = SHAPE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || ("_" + parts.group(2) + "_").contains("__")) {
            throw new BadConstantException("this is not a valid integer");
        }
        boolean hex = parts.group(1) != null;
        BigInteger number = new BigInteger(parts.group(2).replace("_", ""), hex ? 16 : 10);
        String suffix = parts.group(3);
        int width = width(number.bitLength(), hex, suffix);
        boolean bitPattern = hex || suffix.startsWith("u");
        if (number.bitLength() > (bitPattern ? width : width - 1)) {
            throw new BadConstantException(text + " does not fit in " + width + " bits");
        }
        return new Integral(Integral.wrap(number.longValue(), width), width);
    }

    private static int width(int bitLength, boolean hex, String suffix) {
        if (suffix.equals("u8")) {
            return 8;
        }
        if (suffix.equals("l")) {
            return 64;
        }
        if (hex) {
            return bitLength <= 32 ? 32 : 64;
        }
        if (!suffix.isEmpty()) {
            return Integer.parseInt(suffix.substring(1));
        }
        return bitLength < 8 ? 8 : bitLength < 32 ? 32 : 64;
    }
}
