package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.os.Creators;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A rectangle of integers, without its right and bottom edges. It is here because an Intent carries one. */
public final class Rect implements Parcelable {
    public static final Parcelable.@NonNull Creator<Rect> CREATOR =
            Creators.of(in -> new Rect(in.readInt(), in.readInt(), in.readInt(), in.readInt()), Rect[]::new);

    private static final Pattern FLATTENED = Pattern.compile("-?\\d+( -?\\d+){3}");

    public int left;
    public int top;
    public int right;
    public int bottom;

    public Rect() {}

    public Rect(int left, int top, int right, int bottom) {
        set(left, top, right, bottom);
    }

    public Rect(@Nullable Rect r) {
        if (r != null) {
            set(r);
        }
    }

    /** Hidden on Android. */
    public static @Nullable Rect copyOrNull(@Nullable Rect r) {
        return r == null ? null : new Rect(r);
    }

    public static @Nullable Rect unflattenFromString(@Nullable String str) {
        if (str == null || !FLATTENED.matcher(str).matches()) {
            return null;
        }
        int[] edges = Stream.of(str.split(" ")).mapToInt(Integer::parseInt).toArray();
        return new Rect(edges[0], edges[1], edges[2], edges[3]);
    }

    public @NonNull String flattenToString() {
        return left + " " + top + " " + right + " " + bottom;
    }

    public @NonNull String toShortString() {
        return "[" + left + "," + top + "][" + right + "," + bottom + "]";
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int centerX() {
        return (left + right) >> 1;
    }

    public int centerY() {
        return (top + bottom) >> 1;
    }

    public float exactCenterX() {
        return (left + right) / 2f;
    }

    public float exactCenterY() {
        return (top + bottom) / 2f;
    }

    public void setEmpty() {
        set(0, 0, 0, 0);
    }

    public void set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    public void offset(int dx, int dy) {
        inset(dx, dy, -dx, -dy);
    }

    public void offsetTo(int newLeft, int newTop) {
        offset(newLeft - left, newTop - top);
    }

    public void inset(int dx, int dy) {
        inset(dx, dy, dx, dy);
    }

    public void inset(int left, int top, int right, int bottom) {
        set(this.left + left, this.top + top, this.right - right, this.bottom - bottom);
    }

    public void inset(@NonNull Insets insets) {
        inset(insets.left, insets.top, insets.right, insets.bottom);
    }

    /** Hidden on Android. */
    public void scale(float scale) {
        if (scale != 1) {
            set((int) (left * scale + 0.5f), (int) (top * scale + 0.5f), (int) (right * scale + 0.5f), (int)
                    (bottom * scale + 0.5f));
        }
    }

    /** Hidden on Android. */
    public boolean isValid() {
        return left <= right && top <= bottom;
    }

    public void sort() {
        set(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));
    }

    public boolean contains(int x, int y) {
        return left <= x && x < right && top <= y && y < bottom;
    }

    public boolean contains(int left, int top, int right, int bottom) {
        return !isEmpty() && this.left <= left && this.top <= top && right <= this.right && bottom <= this.bottom;
    }

    public boolean intersects(int left, int top, int right, int bottom) {
        return left < this.right && this.left < right && top < this.bottom && this.top < bottom;
    }

    public static boolean intersects(@NonNull Rect a, @NonNull Rect b) {
        return a.intersects(b.left, b.top, b.right, b.bottom);
    }

    public boolean intersect(int left, int top, int right, int bottom) {
        return setIntersect(this, new Rect(left, top, right, bottom));
    }

    public boolean setIntersect(@NonNull Rect a, @NonNull Rect b) {
        boolean overlap = intersects(a, b);
        if (overlap) {
            set(
                    Math.max(a.left, b.left),
                    Math.max(a.top, b.top),
                    Math.min(a.right, b.right),
                    Math.min(a.bottom, b.bottom));
        }
        return overlap;
    }

    public void union(int left, int top, int right, int bottom) {
        if (right <= left || bottom <= top) {
            return;
        }
        if (isEmpty()) {
            set(left, top, right, bottom);
        }
        union(left, top);
        union(right, bottom);
    }

    public void union(int x, int y) {
        if (x < left) {
            left = x;
        } else {
            right = Math.max(right, x);
        }
        if (y < top) {
            top = y;
        } else {
            bottom = Math.max(bottom, y);
        }
    }

    public void set(@NonNull Rect r) {
        set(r.left, r.top, r.right, r.bottom);
    }

    public boolean contains(@NonNull Rect r) {
        return contains(r.left, r.top, r.right, r.bottom);
    }

    public boolean intersect(@NonNull Rect r) {
        return intersect(r.left, r.top, r.right, r.bottom);
    }

    public void union(@NonNull Rect r) {
        union(r.left, r.top, r.right, r.bottom);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rect r && left == r.left && top == r.top && right == r.right && bottom == r.bottom;
    }

    @Override
    public int hashCode() {
        return ((left * 31 + top) * 31 + right) * 31 + bottom;
    }

    @Override
    public String toString() {
        return "Rect(" + left + ", " + top + " - " + right + ", " + bottom + ")";
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        IntStream.of(left, top, right, bottom).forEach(out::writeInt);
    }

    public void readFromParcel(@NonNull Parcel in) {
        set(CREATOR.createFromParcel(in));
    }
}
