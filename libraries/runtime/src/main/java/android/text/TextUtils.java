package android.text;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Printer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Text in Parcels, and the helpers that services use most. Text is always plain: there are no spans. */
public final class TextUtils {
    public static final int CAP_MODE_CHARACTERS = 0x1000;
    public static final int CAP_MODE_WORDS = 0x2000;
    public static final int CAP_MODE_SENTENCES = 0x4000;

    public static final int SAFE_STRING_FLAG_TRIM = 1;
    public static final int SAFE_STRING_FLAG_SINGLE_LINE = 2;
    public static final int SAFE_STRING_FLAG_FIRST_LINE = 4;

    private static final int PLAIN = 1;
    private static final int MAX_PARCELABLE_CHARS = 100_000;
    private static final int MAX_TEMPLATE_VALUES = 9;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\^[\\^0-9]");
    private static final Pattern GRAPHIC = Pattern.compile("[^\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Z}]");

    public static final Parcelable.Creator<CharSequence> CHAR_SEQUENCE_CREATOR = new Parcelable.Creator<>() {
        @Override
        public @Nullable CharSequence createFromParcel(Parcel source) {
            int kind = source.readInt();
            String text = source.readString8();
            if (text != null && kind != PLAIN && source.readInt() != 0) {
                throw new BadParcelableException("The text has spans, which the emulator cannot read");
            }
            return text;
        }

        @Override
        public CharSequence[] newArray(int size) {
            return new CharSequence[size];
        }
    };

    /** Where text that is too long is cut. */
    public enum TruncateAt {
        START,
        MIDDLE,
        END,
        MARQUEE,
        END_SMALL
    }

    /** Told which range of a text was cut. */
    public interface EllipsizeCallback {
        void ellipsized(int start, int end);
    }

    /** The parts of whichever string it was last given. */
    public interface StringSplitter extends Iterable<String> {
        void setString(String string);
    }

    /** Splits at one character. A delimiter at the very end starts no further part. */
    public static class SimpleStringSplitter implements StringSplitter, Iterator<String> {
        private final char delimiter;
        private String rest = "";

        public SimpleStringSplitter(char delimiter) {
            this.delimiter = delimiter;
        }

        @Override
        public void setString(String string) {
            rest = Objects.requireNonNull(string);
        }

        @Override
        public Iterator<String> iterator() {
            return this;
        }

        @Override
        public boolean hasNext() {
            return !rest.isEmpty();
        }

        @Override
        public String next() {
            int end = rest.indexOf(delimiter);
            String part = end < 0 ? rest : rest.substring(0, end);
            rest = end < 0 ? "" : rest.substring(end + 1);
            return part;
        }
    }

    private TextUtils() {}

    public static void writeToParcel(@Nullable CharSequence text, @NonNull Parcel parcel, int flags) {
        parcel.writeInt(PLAIN);
        parcel.writeString8(text == null ? null : text.toString());
    }

    public static boolean isEmpty(@Nullable CharSequence text) {
        return text == null || text.isEmpty();
    }

    public static boolean equals(CharSequence a, CharSequence b) {
        return a == null || b == null ? a == b : CharSequence.compare(a, b) == 0;
    }

    public static boolean isDigitsOnly(CharSequence text) {
        return text.codePoints().allMatch(Character::isDigit);
    }

    public static String join(@NonNull CharSequence delimiter, Object @NonNull [] tokens) {
        return join(delimiter, Arrays.asList(tokens));
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // As in the SDK.
    public static String join(@NonNull CharSequence delimiter, @NonNull Iterable tokens) {
        StringJoiner joined = new StringJoiner(delimiter);
        tokens.forEach(token -> joined.add(String.valueOf(token)));
        return joined.toString();
    }

    /** Unlike {@link String#split}, keeps empty strings at the end, and finds none in empty text. */
    public static String[] split(String text, String expression) {
        return text.isEmpty() ? new String[0] : text.split(expression, -1);
    }

    public static String[] split(String text, Pattern pattern) {
        return text.isEmpty() ? new String[0] : pattern.split(text, -1);
    }

    public static CharSequence concat(CharSequence... parts) {
        return parts.length == 1 ? parts[0] : join("", parts);
    }

    public static String substring(CharSequence text, int start, int end) {
        // Android's spanned classes build their subSequence and toString on this class, so neither can be used here.
        if (text instanceof String string) {
            return string.substring(start, end);
        }
        return new StringBuilder().append(text, start, end).toString();
    }

    public static void getChars(CharSequence text, int start, int end, char[] dest, int destStart) {
        substring(text, start, end).getChars(0, end - start, dest, destStart);
    }

    public static CharSequence stringOrSpannedString(CharSequence text) {
        return text == null ? null : text.toString();
    }

    public static CharSequence getReverse(CharSequence text, int start, int end) {
        return new StringBuilder(substring(text, start, end)).reverse().toString();
    }

    public static int indexOf(CharSequence text, char c) {
        return indexOf(text, c, 0);
    }

    public static int indexOf(CharSequence text, char c, int start) {
        return indexOf(text, c, Math.max(0, start), text.length());
    }

    public static int indexOf(CharSequence text, char c, int start, int end) {
        return IntStream.range(start, end)
                .filter(i -> text.charAt(i) == c)
                .findFirst()
                .orElse(-1);
    }

    public static int indexOf(CharSequence text, CharSequence needle) {
        return indexOf(text, needle, 0);
    }

    public static int indexOf(CharSequence text, CharSequence needle, int start) {
        return indexOf(text, needle, start, text.length());
    }

    public static int indexOf(CharSequence text, CharSequence needle, int start, int end) {
        return needle.isEmpty()
                ? start
                : substring(text, 0, Math.min(end, text.length())).indexOf(needle.toString(), start);
    }

    public static int lastIndexOf(CharSequence text, char c) {
        return text.toString().lastIndexOf(c);
    }

    public static int lastIndexOf(CharSequence text, char c, int last) {
        return text.toString().lastIndexOf(c, last);
    }

    public static int lastIndexOf(CharSequence text, char c, int start, int last) {
        int found = lastIndexOf(text, c, last);
        return found < start ? -1 : found;
    }

    public static boolean regionMatches(CharSequence one, int oneStart, CharSequence two, int twoStart, int length) {
        return substring(one, oneStart, oneStart + length).equals(substring(two, twoStart, twoStart + length));
    }

    /** Steps back over one code point. */
    public static int getOffsetBefore(CharSequence text, int offset) {
        return offset == 0 ? 0 : Character.offsetByCodePoints(text, offset, -1);
    }

    /** Steps over one code point. */
    public static int getOffsetAfter(CharSequence text, int offset) {
        return offset == text.length() ? offset : Character.offsetByCodePoints(text, offset, 1);
    }

    public static int getTrimmedLength(CharSequence text) {
        return text.toString().trim().length();
    }

    public static boolean isGraphic(CharSequence text) {
        return GRAPHIC.matcher(text).find();
    }

    public static boolean isGraphic(char c) {
        return isGraphic(String.valueOf(c));
    }

    public static String htmlEncode(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&quot;");
    }

    /** Replaces the first occurrence of each source in the template, and never looks inside a replacement. */
    public static CharSequence replace(CharSequence template, String[] sources, CharSequence[] destinations) {
        String text = template.toString();
        TreeMap<Integer, Integer> sourceAt = new TreeMap<>();
        for (int i = 0; i < sources.length; i++) {
            sourceAt.putIfAbsent(text.indexOf(sources[i]), i);
        }
        StringBuilder result = new StringBuilder(text);
        sourceAt.tailMap(0, true)
                .descendingMap()
                .forEach((at, i) -> result.replace(at, at + sources[i].length(), destinations[i].toString()));
        return result.toString();
    }

    /** Fills in {@code ^1} to {@code ^9}. Two carets stand for one. */
    public static CharSequence expandTemplate(CharSequence template, CharSequence... values) {
        if (values.length > MAX_TEMPLATE_VALUES) {
            throw new IllegalArgumentException("max of 9 values are supported");
        }
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int index = found.group().charAt(1) - '1';
            if (found.group().equals("^^")) {
                return "^";
            } else if (index < 0 || index >= values.length) {
                throw new IllegalArgumentException(
                        "template requests value " + found.group() + "; only " + values.length + " provided");
            }
            return Matcher.quoteReplacement(values[index].toString());
        });
    }

    /** Returns 1 for a locale that is written from right to left, and 0 for any other. */
    public static int getLayoutDirectionFromLocale(Locale locale) {
        if (locale == null) {
            return 0;
        }
        boolean rightToLeft = locale.getScript().isEmpty()
                ? locale.toLanguageTag().matches("(ar|ckb|dv|fa|he|ks|ps|sd|syr|ug|ur|yi|az-I[QR]|pa-PK|uz-AF)(-.*)?")
                : locale.getScript().matches("Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa");
        return rightToLeft ? 1 : 0;
    }

    public static void dumpSpans(CharSequence text, Printer printer, String prefix) {
        if (!(text instanceof Spanned spanned)) {
            printer.println(prefix + text + ": (no spans)");
            return;
        }
        for (Object span : spanned.getSpans(0, text.length(), Object.class)) {
            printer.println(
                    prefix + substring(text, spanned.getSpanStart(span), spanned.getSpanEnd(span)) + ": " + span);
        }
    }

    public static int getCapsMode(CharSequence text, int offset, int modes) {
        throw outOfScope("getCapsMode");
    }

    public static @NonNull CharSequence makeSafeForPresentation(
            @NonNull String text, int maxCharacters, float ellipsizeDip, int flags) {
        throw outOfScope("makeSafeForPresentation");
    }

    private static UnsupportedOperationException outOfScope(String method) {
        return new UnsupportedOperationException(
                "TextUtils." + method + " is outside what Binder Emulator covers, which is IPC. Robolectric has it.");
    }

    // What Android's own Parcelables need beyond the SDK

    public static String emptyIfNull(@Nullable String text) {
        return text == null ? "" : text;
    }

    public static @Nullable String nullIfEmpty(@Nullable String text) {
        return isEmpty(text) ? null : text;
    }

    public static int length(@Nullable String text) {
        return emptyIfNull(text).length();
    }

    public static @Nullable String safeIntern(@Nullable String text) {
        return text == null ? null : text.intern();
    }

    public static String formatSimple(String format, Object... args) {
        return String.format(Locale.ROOT, format, args);
    }

    public static @Nullable CharSequence trimNoCopySpans(@Nullable CharSequence text) {
        return stringOrSpannedString(text);
    }

    /** False, because no span reaches the receiver. */
    public static boolean hasStyleSpan(Spanned text) {
        return false;
    }

    public static <T extends CharSequence> @Nullable T trimToParcelableSize(@Nullable T text) {
        return trimToSize(text, MAX_PARCELABLE_CHARS);
    }

    /** Never cuts a surrogate pair in two. */
    @SuppressWarnings("unchecked")
    public static <T extends CharSequence> @Nullable T trimToSize(@Nullable T text, int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("The size must be positive: " + size);
        }
        return text == null || text.length() <= size ? text : (T) text.subSequence(0, getOffsetBefore(text, size + 1));
    }

    @SuppressWarnings("unchecked")
    public static <T extends CharSequence> @Nullable T trimToLengthWithEllipsis(@Nullable T text, int size) {
        T trimmed = trimToSize(text, size);
        return trimmed == text ? text : (T) (trimmed + "...");
    }
}
