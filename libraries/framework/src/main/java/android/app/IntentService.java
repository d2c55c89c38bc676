package android.app;

import android.content.Intent;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import org.jspecify.annotations.Nullable;

/** A service that handles its starts one at a time on a worker thread, and stops when none is left. */
@Deprecated
public abstract class IntentService extends Service {
    private final String threadName;
    private volatile Handler worker;
    private boolean redeliver;

    public IntentService(String name) {
        threadName = "IntentService[" + name + "]";
    }

    /** Whether an Intent whose handling is cut short by the process's death is delivered again. */
    public void setIntentRedelivery(boolean enabled) {
        redeliver = enabled;
    }

    @Override
    public void onCreate() {
        HandlerThread thread = new HandlerThread(threadName);
        thread.start();
        worker = new Handler(thread.getLooper());
    }

    @Override
    public void onStart(@Nullable Intent intent, int startId) {
        worker.post(() -> {
            onHandleIntent(intent);
            stopSelf(startId);
        });
    }

    @Override
    public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
        onStart(intent, startId);
        return redeliver ? START_REDELIVER_INTENT : START_NOT_STICKY;
    }

    @Override
    public void onDestroy() {
        worker.getLooper().quit();
    }

    @Override
    public @Nullable IBinder onBind(Intent intent) {
        return null;
    }

    protected abstract void onHandleIntent(@Nullable Intent intent);
}
