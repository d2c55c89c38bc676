package android.os;

record Point(int x, int y) implements Parcelable {
    public static final Creator<Point> CREATOR = new Creator<>() {
        @Override
        public Point createFromParcel(Parcel source) {
            return new Point(source.readInt(), source.readInt());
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
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(x);
        dest.writeInt(y);
    }
}
