package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The caller's end of a future: a binder that goes with the call, and to which a {@link FutureSender} reports. */
final class FutureReceiver extends Binder implements IBinder.DeathRecipient {
    /** The data is what the reply of an ordinary method would be. */
    static final int COMPLETED = FIRST_CALL_TRANSACTION;
    /** The data is a string that says why there is no such reply. */
    static final int FAILED = FIRST_CALL_TRANSACTION + 1;

    private final RemoteMethod remote;
    /** Dropped on completion, since the service holds this binder until its next garbage collection. */
    private volatile @Nullable CompletableFuture<@Nullable Object> pending;

    FutureReceiver(RemoteMethod remote, CompletableFuture<@Nullable Object> future) {
        super("dev.binderemu.starter.FutureReceiver");
        this.remote = remote;
        this.pending = future;
    }

    /** From now on the service's death fails the future. */
    void watch(IBinder service) {
        CompletableFuture<@Nullable Object> future = pending;
        if (future == null) {
            return;
        }
        try {
            service.linkToDeath(this, 0);
            future.whenComplete((value, failure) -> unlink(service));
        } catch (RemoteException e) {
            binderDied();
        }
    }

    private void unlink(IBinder service) {
        pending = null;
        try {
            service.unlinkToDeath(this, 0);
        } catch (NoSuchElementException e) {
            // The death has removed the link.
        }
    }

    @Override
    public void binderDied() {
        fail(new DeadObjectException("the service died before it completed the future"));
    }

    @Override
    protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        switch (code) {
            case COMPLETED -> {
                try {
                    complete(remote.readResult(data), null);
                } catch (RuntimeException e) {
                    complete(null, e);
                }
            }
            case FAILED -> fail(new RemoteException(data.readString()));
            default -> {
                return super.onTransact(code, data, reply, flags);
            }
        }
        return true;
    }

    private void fail(RemoteException failure) {
        complete(null, ProxyHandler.asDeclared(remote.method(), failure));
    }

    /** On another thread, so that the caller's stages neither hold a Binder thread nor act as the service's call. */
    private synchronized void complete(@Nullable Object value, @Nullable Throwable failure) {
        CompletableFuture<@Nullable Object> future = pending;
        pending = null;
        if (future != null) {
            future.defaultExecutor().execute(() -> {
                if (failure == null) {
                    future.complete(value);
                } else {
                    future.completeExceptionally(failure);
                }
            });
        }
    }
}
