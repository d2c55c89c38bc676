package android.os;

/** Cancels a {@link CancellationSignal} in another process. */
interface ICancellationSignal {
    oneway void cancel();
}
