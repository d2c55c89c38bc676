package android.os;

import com.android.internal.os.IResultReceiver;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A callback for one result code and a Bundle, which can be sent to another process. */
public class ResultReceiver implements Parcelable {
    public static final Parcelable.@NonNull Creator<ResultReceiver> CREATOR = new Parcelable.Creator<>() {
        @Override
        public ResultReceiver createFromParcel(Parcel in) {
            return new ResultReceiver(in);
        }

        @Override
        public ResultReceiver[] newArray(int size) {
            return new ResultReceiver[size];
        }
    };

    private final @Nullable Handler handler;
    /** The original's way in. A copy that was read from a Parcel has only this. */
    private final @Nullable IResultReceiver receiver;

    /** @param handler whose thread runs {@link #onReceiveResult}. With null, it is whichever thread has the result. */
    public ResultReceiver(Handler handler) {
        this.handler = handler;
        this.receiver = new IResultReceiver.Stub() {
            @Override
            public void send(int resultCode, @Nullable Bundle resultData) {
                deliver(resultCode, resultData);
            }
        };
    }

    private ResultReceiver(Parcel in) {
        this.handler = null;
        IBinder binder = in.readStrongBinder();
        this.receiver = binder == null ? null : IResultReceiver.Stub.asInterface(binder);
    }

    /** Delivers a result. Nothing happens if the receiver's process is dead. */
    public void send(int resultCode, Bundle resultData) {
        try {
            if (receiver != null) {
                receiver.send(resultCode, resultData);
            }
        } catch (RemoteException e) {
            // Nobody is left to want the result.
        }
    }

    private void deliver(int resultCode, @Nullable Bundle resultData) {
        if (handler == null) {
            onReceiveResult(resultCode, resultData);
        } else {
            handler.post(() -> onReceiveResult(resultCode, resultData));
        }
    }

    protected void onReceiveResult(int resultCode, Bundle resultData) {}

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongInterface(receiver);
    }
}
