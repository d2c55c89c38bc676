package android.os;

import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A reference to a {@link Handler} that can be sent to another process. Messages go one-way, and keep their order. */
public final class Messenger implements Parcelable {
    public static final Parcelable.@NonNull Creator<Messenger> CREATOR = new Parcelable.Creator<>() {
        @Override
        public Messenger createFromParcel(Parcel in) {
            return readMessengerOrNullFromParcel(in);
        }

        @Override
        public Messenger[] newArray(int size) {
            return new Messenger[size];
        }
    };

    private final IMessenger target;

    public Messenger(Handler target) {
        this.target = target.getIMessenger();
    }

    /** @param target what {@link #getBinder()} returned, in this process or another */
    public Messenger(IBinder target) {
        this.target = IMessenger.Stub.asInterface(target);
    }

    public void send(Message message) throws RemoteException {
        target.send(message);
    }

    public IBinder getBinder() {
        return target.asBinder();
    }

    public static void writeMessengerOrNullToParcel(Messenger messenger, Parcel out) {
        out.writeStrongBinder(messenger == null ? null : messenger.getBinder());
    }

    public static Messenger readMessengerOrNullFromParcel(Parcel in) {
        IBinder binder = in.readStrongBinder();
        return binder == null ? null : new Messenger(binder);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongBinder(getBinder());
    }

    /** Messengers are equal when they lead to the same Handler. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Messenger messenger && getBinder().equals(messenger.getBinder());
    }

    @Override
    public int hashCode() {
        return getBinder().hashCode();
    }
}
