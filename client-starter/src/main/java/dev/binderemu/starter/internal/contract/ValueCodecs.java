package dev.binderemu.starter.internal.contract;

import android.os.BadParcelableException;
import android.os.Parcel;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JDK's value classes, which Parcel does not know. */
final class ValueCodecs {
    private static final Map<Class<?>, Codec> CODECS = new HashMap<>();

    static {
        add(UUID.class, "uuid", ValueCodecs::writeUuid, parcel -> new UUID(parcel.readLong(), parcel.readLong()));
        add(
                BigInteger.class,
                "biginteger",
                (parcel, value) -> parcel.writeByteArray(value.toByteArray()),
                ValueCodecs::readInteger);
        add(
                BigDecimal.class,
                "bigdecimal",
                ValueCodecs::writeDecimal,
                parcel -> new BigDecimal(readInteger(parcel), parcel.readInt()));
        add(Instant.class, "instant", ValueCodecs::writeInstant, ValueCodecs::readInstant);
        add(
                Duration.class,
                "duration",
                ValueCodecs::writeDuration,
                parcel -> Duration.ofSeconds(parcel.readLong(), parcel.readInt()));
        add(
                ZonedDateTime.class,
                "zoned",
                ValueCodecs::writeZoned,
                parcel -> readInstant(parcel).atZone(ZoneId.of(text(parcel))));
        add(
                Year.class,
                "int",
                (parcel, value) -> parcel.writeInt(value.getValue()),
                parcel -> Year.of(parcel.readInt()));
        add(
                YearMonth.class,
                "yearmonth",
                ValueCodecs::writeMonth,
                parcel -> YearMonth.of(parcel.readInt(), parcel.readInt()));
        asText(LocalDate.class, LocalDate::parse);
        asText(LocalTime.class, LocalTime::parse);
        asText(LocalDateTime.class, LocalDateTime::parse);
        asText(OffsetTime.class, OffsetTime::parse);
        asText(OffsetDateTime.class, OffsetDateTime::parse);
        asText(MonthDay.class, MonthDay::parse);
        asText(Period.class, Period::parse);
        asText(ZoneId.class, ZoneId::of);
        asText(ZoneOffset.class, ZoneOffset::of);
    }

    private ValueCodecs() {}

    static @Nullable Codec find(Class<?> type) {
        return CODECS.get(type);
    }

    private static <T> void add(
            Class<T> type, String wireType, BiConsumer<Parcel, T> writer, Function<Parcel, T> reader) {
        CODECS.put(type, BasicCodecs.orNull(type, wireType, writer, parcel -> {
            try {
                return reader.apply(parcel);
            } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
                throw new BadParcelableException("What was sent is no " + type.getName() + ": " + e.getMessage());
            }
        }));
    }

    private static <T> void asText(Class<T> type, Function<String, T> parser) {
        add(
                type,
                "String",
                (parcel, value) -> parcel.writeString(value.toString()),
                parcel -> parser.apply(text(parcel)));
    }

    private static String text(Parcel parcel) {
        return Objects.requireNonNullElse(parcel.readString(), "");
    }

    private static void writeUuid(Parcel parcel, UUID value) {
        parcel.writeLong(value.getMostSignificantBits());
        parcel.writeLong(value.getLeastSignificantBits());
    }

    private static BigInteger readInteger(Parcel parcel) {
        return new BigInteger(Objects.requireNonNullElse(parcel.createByteArray(), new byte[0]));
    }

    private static void writeDecimal(Parcel parcel, BigDecimal value) {
        parcel.writeByteArray(value.unscaledValue().toByteArray());
        parcel.writeInt(value.scale());
    }

    private static void writeInstant(Parcel parcel, Instant value) {
        parcel.writeLong(value.getEpochSecond());
        parcel.writeInt(value.getNano());
    }

    private static Instant readInstant(Parcel parcel) {
        return Instant.ofEpochSecond(parcel.readLong(), parcel.readInt());
    }

    private static void writeDuration(Parcel parcel, Duration value) {
        parcel.writeLong(value.getSeconds());
        parcel.writeInt(value.getNano());
    }

    /** The instant, and not the local time, which occurs twice when the clocks go back. */
    private static void writeZoned(Parcel parcel, ZonedDateTime value) {
        writeInstant(parcel, value.toInstant());
        parcel.writeString(value.getZone().getId());
    }

    private static void writeMonth(Parcel parcel, YearMonth value) {
        parcel.writeInt(value.getYear());
        parcel.writeInt(value.getMonthValue());
    }
}
