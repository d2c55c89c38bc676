package android.text;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Text in Parcels, and the helpers that services use most. Text is always plain: there are no spans. */
public final class TextUtils {
    private static final int PLAIN = 1;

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

    public static String join(@NonNull CharSequence delimiter, @NonNull Iterable<?> tokens) {
        StringJoiner joined = new StringJoiner(delimiter);
        tokens.forEach(token -> joined.add(String.valueOf(token)));
        return joined.toString();
    }

    /** Unlike {@link String#split}, keeps empty strings at the end, and finds none in empty text. */
    public static String[] split(String text, String expression) {
        return text.isEmpty() ? new String[0] : text.split(expression, -1);
    }
}
