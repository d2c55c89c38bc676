package dev.binderemu.robolectric.app;

import android.os.Parcel;
import android.os.Parcelable;

public record Point(int x, int y) implements Parcelable {
    public static final Creator<Point> CREATOR = new Creator<>() {
        @Override
        public Point createFromParcel(Parcel in) {
            return new Point(in.readInt(), in.readInt());
        }

        @Override
        public Point[] newArray(int size) {
            return new Point[size];
        }
    };

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeInt(x);
        out.writeInt(y);
    }
}
