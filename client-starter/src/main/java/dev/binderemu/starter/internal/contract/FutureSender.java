package dev.binderemu.starter.internal.contract;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.parcel.ReplyExceptions;
import dev.binderemu.starter.internal.observe.ServiceExceptionLog;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The service's end of a future. It tells the caller's {@link FutureReceiver} the outcome. */
record FutureSender(RemoteMethod remote, IBinder receiver) {
    void follow(@Nullable Object result) {
        if (!(result instanceof CompletionStage<?> future)) {
            throw new NullPointerException(RemoteMethod.describe(remote.method()) + " returned null, and not a future");
        }
        future.whenComplete(this::report);
    }

    private void report(@Nullable Object value, @Nullable Throwable failure) {
        Throwable thrown =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (thrown == null) {
            complete(data -> remote.writeResult(data, value));
            return;
        }
        ServiceExceptionLog.log(RemoteMethod.describe(remote.method()), false, thrown);
        if (thrown instanceof Exception crossing && ReplyExceptions.codeOf(crossing) != 0) {
            complete(data -> data.writeException(crossing));
        } else {
            fail("the service " + PlainProxy.THREW);
        }
    }

    private void complete(Consumer<Parcel> outcome) {
        try {
            send(FutureReceiver.COMPLETED, outcome);
        } catch (RemoteException | RuntimeException e) {
            fail("the service could not send the future's result: " + e);
        }
    }

    private void fail(String reason) {
        try {
            send(FutureReceiver.FAILED, data -> data.writeString(reason));
        } catch (RemoteException e) {
            // The caller is gone.
        }
    }

    /** A one-way call holds no thread up, but only half of the caller's buffer is open to those. */
    private void send(int code, Consumer<Parcel> content) throws RemoteException {
        Parcel data = Parcel.obtain();
        try {
            content.accept(data);
            try {
                receiver.transact(code, data, null, IBinder.FLAG_ONEWAY);
            } catch (RemoteException e) {
                receiver.transact(code, data, null, 0);
            }
        } finally {
            data.recycle();
        }
    }
}
