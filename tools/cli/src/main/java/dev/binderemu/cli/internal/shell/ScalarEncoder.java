package dev.binderemu.cli.internal.shell;

import android.content.ComponentName;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelUuid;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.insight.decode.WireType;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.UUID;

/** Writes the values that hold no others, from their text. */
final class ScalarEncoder {
    private ScalarEncoder() {}

    /** Returns false if the type is no scalar. */
    static boolean write(WireType type, String text, Parcel out) {
        try {
            switch (type.name()) {
                case "boolean" -> out.writeBoolean(truth(text));
                case "byte" -> out.writeInt((int) integer(text, Byte.SIZE));
                case "short" -> out.writeInt((int) integer(text, Short.SIZE));
                case "int", "flags" -> out.writeInt((int) integer(text, Integer.SIZE));
                case "long" -> out.writeLong(integer(text, Long.SIZE));
                case "char" -> out.writeInt(character(text));
                case "float" -> out.writeFloat(Float.parseFloat(text));
                case "double" -> out.writeDouble(Double.parseDouble(text));
                case "String" -> out.writeString(text);
                case "string8" -> out.writeString8(text);
                case "text" -> out.writeCharSequence(text);
                case "binder" -> out.writeStrongBinder(service(text));
                case "fd" -> CallArguments.writeFile(out, new File(text));
                case "pfd" -> {
                    out.writeBoolean(false); // It has no channel for errors.
                    CallArguments.writeFile(out, new File(text));
                }
                case "component" -> component(text).writeToParcel(out, 0);
                default -> {
                    return writeJdkValue(type, text, out);
                }
            }
            return true;
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new BadValueException("'" + text + "' is no " + type);
        } catch (IOException e) {
            throw new BadValueException("cannot open " + e.getMessage());
        }
    }

    private static boolean writeJdkValue(WireType type, String text, Parcel out) {
        switch (type.name()) {
            case "uuid" -> new ParcelUuid(UUID.fromString(text)).writeToParcel(out, 0);
            case "biginteger" -> out.writeByteArray(new BigInteger(text).toByteArray());
            case "bigdecimal" -> {
                BigDecimal number = new BigDecimal(text);
                out.writeByteArray(number.unscaledValue().toByteArray());
                out.writeInt(number.scale());
            }
            case "instant" -> writeTime(Duration.between(Instant.EPOCH, Instant.parse(text)), out);
            case "duration" -> writeTime(Duration.parse(text), out);
            case "zoned" -> {
                ZonedDateTime time = ZonedDateTime.parse(text);
                writeTime(Duration.between(Instant.EPOCH, time.toInstant()), out);
                out.writeString(time.getZone().getId());
            }
            case "yearmonth" -> {
                YearMonth month = YearMonth.parse(text);
                out.writeInt(month.getYear());
                out.writeInt(month.getMonthValue());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void writeTime(Duration time, Parcel out) {
        out.writeLong(time.getSeconds());
        out.writeInt(time.getNano());
    }

    /** A decimal number that fits, or a hexadecimal one of at most so many bits. */
    static long integer(String text, int bits) {
        boolean hex = text.startsWith("0x");
        BigInteger number = hex ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
        if (number.bitLength() > (hex ? bits : bits - 1)) {
            throw new BadValueException(text + " does not fit into " + bits + " bits");
        }
        return number.longValue() << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    private static boolean truth(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new BadValueException("'" + text + "' is neither true nor false");
        }
        return text.equals("true");
    }

    private static char character(String text) {
        if (text.length() != 1) {
            throw new BadValueException("'" + text + "' is not one character");
        }
        return text.charAt(0);
    }

    private static IBinder service(String name) {
        IBinder service = ServiceManager.checkService(name);
        if (service == null) {
            throw new BadValueException("a binder is null or a service's name, and there is no service '" + name + "'");
        }
        return service;
    }

    private static ComponentName component(String text) {
        ComponentName name = ComponentName.unflattenFromString(text);
        if (name == null) {
            throw new BadValueException("'" + text + "' is not PACKAGE/CLASS");
        }
        return name;
    }
}
