package dev.binderemu.system.aidl.classic;

import android.os.Parcel;
import android.os.Parcelable;

/** A parcelable that is written by hand, and only declared in AIDL. */
public final class Point implements Parcelable {
    public static final Creator<Point> CREATOR = new Creator<>() {
        @Override
        public Point createFromParcel(Parcel parcel) {
            return new Point(parcel.readInt());
        }

        @Override
        public Point[] newArray(int size) {
            return new Point[size];
        }
    };

    int x;

    public Point() {}

    public Point(int x) {
        this.x = x;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        parcel.writeInt(x);
    }

    public void readFromParcel(Parcel parcel) {
        x = parcel.readInt();
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Point point && point.x == x;
    }

    @Override
    public int hashCode() {
        return x;
    }
}
