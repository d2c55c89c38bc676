package android.os;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Asks an operation to stop, in this process or, through a transport, in another. */
public final class CancellationSignal {
    private final Object lock = new Object();
    private OnCancelListener listener;
    private ICancellationSignal remote;

    /** Null until the signal is canceled. It completes when the listener and the remote side have been told. */
    private volatile CompletableFuture<Void> delivery;

    public CancellationSignal() {}

    /** Hidden on Android. Makes the binder that the process doing the work hands to its caller. */
    public static ICancellationSignal createTransport() {
        return new Transport();
    }

    /** Hidden on Android. Returns null unless the transport was made in this process. */
    public static CancellationSignal fromTransport(ICancellationSignal transport) {
        return transport instanceof Transport local ? local.signal : null;
    }

    public boolean isCanceled() {
        return delivery != null;
    }

    public void throwIfCanceled() {
        if (isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    public void cancel() {
        synchronized (lock) {
            if (isCanceled()) {
                return;
            }
            delivery = new CompletableFuture<>();
        }
        // The setters leave both fields alone until the delivery is complete.
        try {
            tell(listener);
            tell(remote);
        } finally {
            delivery.complete(null);
        }
    }

    /** Waits for a cancellation in progress, so the old listener does not run after this returns. */
    public void setOnCancelListener(OnCancelListener listener) {
        if (replace(() -> this.listener != listener, () -> this.listener = listener)) {
            tell(listener);
        }
    }

    /** Hidden on Android. */
    public void setRemote(ICancellationSignal remote) {
        if (replace(() -> this.remote != remote, () -> this.remote = remote)) {
            tell(remote);
        }
    }

    /** Returns whether the new value has missed the cancellation, and must be told now. */
    private boolean replace(Supplier<Boolean> differs, Runnable assign) {
        synchronized (lock) {
            if (!isCanceled()) {
                assign.run();
                return false;
            }
        }
        delivery.join();
        synchronized (lock) {
            boolean changed = differs.get();
            assign.run();
            return changed;
        }
    }

    private static void tell(OnCancelListener listener) {
        if (listener != null) {
            listener.onCancel();
        }
    }

    private static void tell(ICancellationSignal remote) {
        try {
            if (remote != null) {
                remote.cancel();
            }
        } catch (RemoteException ignored) {
            // A process that is gone has no work left to cancel.
        }
    }

    /** Runs on the thread that cancels. */
    public interface OnCancelListener {
        void onCancel();
    }

    private static final class Transport extends ICancellationSignal.Stub {
        private final CancellationSignal signal = new CancellationSignal();

        @Override
        public void cancel() {
            signal.cancel();
        }
    }
}
