package android.os;

import dev.binderemu.framework.internal.os.Creators;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A listener for Bundles that can be sent to another process. Results go one-way. It is a system API on Android. */
public final class RemoteCallback implements Parcelable {
    public static final Parcelable.@NonNull Creator<RemoteCallback> CREATOR =
            Creators.of(RemoteCallback::new, RemoteCallback[]::new);

    private final IRemoteCallback target;

    public RemoteCallback(OnResultListener listener) {
        this(listener, null);
    }

    /** @param handler where the listener runs, or null for the thread that the result arrives on */
    public RemoteCallback(@NonNull OnResultListener listener, @Nullable Handler handler) {
        Objects.requireNonNull(listener, "listener cannot be null");
        target = new IRemoteCallback.Stub() {
            @Override
            public void sendResult(Bundle result) {
                if (handler == null) {
                    listener.onResult(result);
                } else {
                    handler.post(() -> listener.onResult(result));
                }
            }
        };
    }

    private RemoteCallback(Parcel in) {
        target = IRemoteCallback.Stub.asInterface(in.readStrongBinder());
    }

    public void sendResult(@Nullable Bundle result) {
        try {
            target.sendResult(result);
        } catch (RemoteException ignored) {
            // As on Android, the sender does not learn that the listener is gone.
        }
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongInterface(target);
    }

    /** Takes the results. */
    public interface OnResultListener {
        void onResult(@Nullable Bundle result);
    }
}
