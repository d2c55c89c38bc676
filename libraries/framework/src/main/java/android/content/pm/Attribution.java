package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.OutOfScope;
import org.jspecify.annotations.NonNull;

/** A placeholder, of which an info's array may be null or empty. Robolectric has the real one. */
public final class Attribution implements Parcelable {
    public static final @NonNull Creator<Attribution> CREATOR =
            InfoParcels.placeholders(Attribution[]::new, "Attribution");

    Attribution() {}

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        throw OutOfScope.member("Attribution.writeToParcel");
    }
}
