package android.content;

import android.os.Bundle;
import android.os.IBinder;
import android.os.Process;
import android.util.Log;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.app.LoadedApp;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives broadcasts. A delivery ends when {@link #onReceive} returns, unless it has called {@link #goAsync}. */
public abstract class BroadcastReceiver {
    private PendingResult pending;
    private boolean debugUnregister;

    /** The result of one delivery, which one thread at a time may use. */
    public static class PendingResult {
        private final BroadcastResult result;
        private final boolean ordered;
        private final Consumer<BroadcastResult> onFinish;
        private final AtomicBoolean finished = new AtomicBoolean();

        /** Not in Android. */
        public PendingResult(BroadcastDelivery delivery, Consumer<BroadcastResult> onFinish) {
            this.result = delivery.result;
            this.ordered = delivery.ordered;
            this.onFinish = onFinish;
        }

        public final void setResultCode(int code) {
            setResult(code, result.data, result.extras);
        }

        public final int getResultCode() {
            return result.code;
        }

        public final void setResultData(String data) {
            setResult(result.code, data, result.extras);
        }

        public final String getResultData() {
            return result.data;
        }

        public final void setResultExtras(Bundle extras) {
            setResult(result.code, result.data, extras);
        }

        public final Bundle getResultExtras(boolean makeMap) {
            if (makeMap && result.extras == null) {
                result.extras = new Bundle();
            }
            return result.extras;
        }

        public final void setResult(int code, String data, Bundle extras) {
            warnIfUnordered();
            result.code = code;
            result.data = data;
            result.extras = extras;
        }

        public final boolean getAbortBroadcast() {
            return result.aborted;
        }

        public final void abortBroadcast() {
            warnIfUnordered();
            result.aborted = true;
        }

        public final void clearAbortBroadcast() {
            result.aborted = false;
        }

        public final void finish() {
            if (finished.getAndSet(true)) {
                throw new IllegalStateException("Broadcast already finished");
            }
            onFinish.accept(result);
        }

        private void warnIfUnordered() {
            if (!ordered) {
                String message = "BroadcastReceiver trying to return result during a non-ordered broadcast";
                Log.e("BroadcastReceiver", message, new RuntimeException(message));
            }
        }
    }

    public BroadcastReceiver() {}

    public abstract void onReceive(Context context, Intent intent);

    public final PendingResult goAsync() {
        PendingResult taken = pending;
        pending = null;
        return taken;
    }

    public IBinder peekService(Context myContext, Intent service) {
        return LoadedApp.of(myContext).peekService(service);
    }

    public final void setResultCode(int code) {
        requirePending().setResultCode(code);
    }

    public final int getResultCode() {
        return pending == null ? 0 : pending.getResultCode();
    }

    public final void setResultData(String data) {
        requirePending().setResultData(data);
    }

    public final String getResultData() {
        return pending == null ? null : pending.getResultData();
    }

    public final void setResultExtras(Bundle extras) {
        requirePending().setResultExtras(extras);
    }

    public final Bundle getResultExtras(boolean makeMap) {
        return pending == null ? null : pending.getResultExtras(makeMap);
    }

    public final void setResult(int code, String data, Bundle extras) {
        requirePending().setResult(code, data, extras);
    }

    public final boolean getAbortBroadcast() {
        return pending != null && pending.getAbortBroadcast();
    }

    public final void abortBroadcast() {
        requirePending().abortBroadcast();
    }

    public final void clearAbortBroadcast() {
        if (pending != null) {
            pending.clearAbortBroadcast();
        }
    }

    public final boolean isOrderedBroadcast() {
        return pending != null && pending.ordered;
    }

    /** There are no sticky broadcasts here. */
    public final boolean isInitialStickyBroadcast() {
        return false;
    }

    /** It does nothing on Android either. */
    public final void setOrderedHint(boolean isOrdered) {}

    /** Hidden on Android. */
    public final void setPendingResult(PendingResult result) {
        pending = result;
    }

    /** Hidden on Android. */
    public final PendingResult getPendingResult() {
        return pending;
    }

    /** Android names a sender only if it asked for that with BroadcastOptions, which do not exist here. */
    public int getSentFromUid() {
        return Process.INVALID_UID;
    }

    public @Nullable String getSentFromPackage() {
        return null;
    }

    public final void setDebugUnregister(boolean debug) {
        debugUnregister = debug;
    }

    public final boolean getDebugUnregister() {
        return debugUnregister;
    }

    private PendingResult requirePending() {
        if (pending == null) {
            throw new IllegalStateException("Call while result is not pending");
        }
        return pending;
    }
}
