package android.util;

import android.os.Parcel;
import android.os.Parcelable;
import org.jspecify.annotations.NonNull;

/** A width and a height, both finite. */
public final class SizeF implements Parcelable {
    public static final @NonNull Creator<SizeF> CREATOR = new Creator<>() {
        @Override
        public SizeF createFromParcel(Parcel source) {
            return source.readSizeF();
        }

        @Override
        public SizeF[] newArray(int size) {
            return new SizeF[size];
        }
    };

    private final float width;
    private final float height;

    public SizeF(float width, float height) {
        if (!Float.isFinite(width) || !Float.isFinite(height)) {
            throw new IllegalArgumentException("A size must be finite, not " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
    }

    /** Reads {@code 1.5x2} or {@code 1.5*2}. */
    public static SizeF parseSizeF(String text) {
        String[] parts = Size.split(text);
        try {
            return new SizeF(Float.parseFloat(parts[0]), Float.parseFloat(parts[1]));
        } catch (IllegalArgumentException e) {
            throw new NumberFormatException("Invalid SizeF: \"" + text + "\"");
        }
    }

    public float getWidth() {
        return width;
    }

    public float getHeight() {
        return height;
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(@NonNull Parcel dest, int flags) {
        dest.writeFloat(width);
        dest.writeFloat(height);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SizeF that && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return Float.floatToIntBits(width) ^ Float.floatToIntBits(height);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
