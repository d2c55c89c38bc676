package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** How far each edge of a {@link Rect} moves inwards. */
public final class Insets implements Parcelable {
    public static final @NonNull Insets NONE = new Insets(new Rect());
    public static final Parcelable.@NonNull Creator<Insets> CREATOR =
            Creators.of(in -> new Insets(Rect.CREATOR.createFromParcel(in)), Insets[]::new);

    public final int left;
    public final int top;
    public final int right;
    public final int bottom;

    private Insets(Rect r) {
        left = r.left;
        top = r.top;
        right = r.right;
        bottom = r.bottom;
    }

    public static @NonNull Insets of(int left, int top, int right, int bottom) {
        return of(new Rect(left, top, right, bottom));
    }

    public static @NonNull Insets of(@Nullable Rect r) {
        return r == null || r.equals(new Rect()) ? NONE : new Insets(r);
    }

    public static @NonNull Insets add(@NonNull Insets a, @NonNull Insets b) {
        return of(a.left + b.left, a.top + b.top, a.right + b.right, a.bottom + b.bottom);
    }

    public static @NonNull Insets subtract(@NonNull Insets a, @NonNull Insets b) {
        return of(a.left - b.left, a.top - b.top, a.right - b.right, a.bottom - b.bottom);
    }

    public static @NonNull Insets max(@NonNull Insets a, @NonNull Insets b) {
        return of(
                Math.max(a.left, b.left),
                Math.max(a.top, b.top),
                Math.max(a.right, b.right),
                Math.max(a.bottom, b.bottom));
    }

    public static @NonNull Insets min(@NonNull Insets a, @NonNull Insets b) {
        return of(
                Math.min(a.left, b.left),
                Math.min(a.top, b.top),
                Math.min(a.right, b.right),
                Math.min(a.bottom, b.bottom));
    }

    /** Hidden on Android. */
    public @NonNull Rect toRect() {
        return new Rect(left, top, right, bottom);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Insets insets && toRect().equals(insets.toRect());
    }

    @Override
    public int hashCode() {
        return toRect().hashCode();
    }

    @Override
    public String toString() {
        return "Insets{left=" + left + ", top=" + top + ", right=" + right + ", bottom=" + bottom + "}";
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        toRect().writeToParcel(out, flags);
    }
}
