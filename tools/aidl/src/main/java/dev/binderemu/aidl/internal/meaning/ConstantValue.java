package dev.binderemu.aidl.internal.meaning;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a constant expression comes to. */
public sealed interface ConstantValue {
    /** A whole number of 8, 32 or 64 bits, or a boolean, which counts as one of 1 bit. */
    record Integral(long value, int bits) implements ConstantValue {
        static Integral of(boolean value) {
            return new Integral(value ? 1 : 0, 1);
        }

        public boolean isTrue() {
            return value != 0;
        }

        public boolean fitsIn(int width) {
            return value == wrap(value, width);
        }

        static long wrap(long value, int width) {
            return value << (64 - width) >> (64 - width);
        }

        @Override
        public String toString() {
            return bits == 1 ? Boolean.toString(isTrue()) : Long.toString(value);
        }
    }

    /** Kept as written, because the type that receives it decides how precisely it is read. */
    record Floating(String text) implements ConstantValue {
        public boolean hasFloatSuffix() {
            return text.endsWith("f");
        }

        public double read(boolean asFloat) {
            return asFloat ? Float.parseFloat(text) : Double.parseDouble(text);
        }

        /** Android's compiler prints six decimals, and a default value that differed would differ on the wire. */
        public Floating asAndroidPrintsIt(boolean asFloat) {
            double exact = read(asFloat);
            double rounded =
                    new BigDecimal(exact).setScale(6, RoundingMode.HALF_EVEN).doubleValue();
            double signed = Math.copySign(rounded, exact);
            return new Floating(asFloat ? (float) signed + "f" : Double.toString(signed));
        }

        Floating negate() {
            return new Floating(text.startsWith("-") ? text.substring(1) : "-" + text);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    record Text(String text) implements ConstantValue {
        @Override
        public String toString() {
            return '"' + text + '"';
        }
    }

    record Char(char value) implements ConstantValue {
        @Override
        public String toString() {
            return value == '\'' ? "'\\''" : "'" + value + "'";
        }
    }
}
