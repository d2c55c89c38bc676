import android.os.Parcel;
import android.os.Parcelable;

/** Has the name, in the default package, that the recorded bytes hold. */
public final class Golden {
    private Golden() {}

    public record P(int value) implements Parcelable {
        public static final Creator<P> CREATOR = new Creator<>() {
            @Override
            public P createFromParcel(Parcel source) {
                return new P(source.readInt());
            }

            @Override
            public P[] newArray(int size) {
                return new P[size];
            }
        };

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            dest.writeInt(value);
        }
    }
}
