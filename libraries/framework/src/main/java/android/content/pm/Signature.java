package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.os.Creators;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The certificate that a package was signed with. */
public class Signature implements Parcelable {
    public static final @NonNull Creator<Signature> CREATOR =
            Creators.of(source -> new Signature(source.createByteArray()), Signature[]::new);

    private final byte[] bytes;

    public Signature(byte[] signature) {
        bytes = signature.clone();
    }

    /** Takes the hexadecimal digits of {@link #toCharsString}. */
    public Signature(String text) {
        bytes = HexFormat.of().parseHex(text);
    }

    public char[] toChars() {
        return toChars(null, null);
    }

    public char[] toChars(char[] existingArray, int[] outLen) {
        String text = toCharsString();
        char[] chars = existingArray != null && existingArray.length >= text.length()
                ? existingArray
                : new char[text.length()];
        text.getChars(0, text.length(), chars, 0);
        // Android reports the number of bytes, not of digits.
        if (outLen != null) {
            outLen[0] = bytes.length;
        }
        return chars;
    }

    public String toCharsString() {
        return HexFormat.of().formatHex(bytes);
    }

    public byte[] toByteArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signature that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        dest.writeByteArray(bytes);
    }
}
