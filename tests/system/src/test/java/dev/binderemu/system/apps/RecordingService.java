package dev.binderemu.system.apps;

import android.app.IntentService;
import android.app.Service;
import android.content.Intent;
import android.os.IBinder;
import android.os.Looper;
import android.os.Process;
import java.util.function.Consumer;

/** Records its callbacks, when it is simulated. An Intent's action and extras say what it returns. */
public class RecordingService extends Service {
    static volatile Events events = new Events();
    static volatile Consumer<Service> whenCreated = service -> {};
    static volatile Service latest;

    volatile Runnable whenDestroyed = () -> {};

    /** An instance may outlive its test for a moment, and must not write into the next one's. */
    private final Events own = events;

    public static final class Local extends RecordingService {}

    public static final class Isolated extends RecordingService {}

    public static final class Exported extends RecordingService {}

    public static final class Guarded extends RecordingService {}

    public static final class Disabled extends RecordingService {}

    public static final class Worker extends IntentService {
        private final Events own = events;

        public Worker() {
            super("work");
        }

        @Override
        protected void onHandleIntent(Intent intent) {
            own.add(intent.getAction() + " on " + Thread.currentThread().getName());
        }

        @Override
        public void onDestroy() {
            super.onDestroy();
            own.add("destroy");
        }
    }

    @Override
    public void onCreate() {
        latest = this;
        own.add(Looper.myLooper() == Looper.getMainLooper() ? "create" : "create off the main thread");
        whenCreated.accept(this);
    }

    @Override
    public IBinder onBind(Intent intent) {
        own.add("bind " + intent.getAction());
        return "null".equals(intent.getAction()) ? null : new Probe();
    }

    @Override
    public boolean onUnbind(Intent intent) {
        own.add("unbind " + intent.getAction());
        return "rebind".equals(intent.getAction());
    }

    @Override
    public void onRebind(Intent intent) {
        own.add("rebind");
    }

    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
        own.add("start " + startId + " " + (intent == null ? "no intent" : intent.getAction()) + " flags " + flags);
        if (intent != null && intent.getBooleanExtra("throw", false)) {
            throw new IllegalStateException("bad start");
        }
        return intent == null ? START_STICKY : intent.getIntExtra("mode", START_NOT_STICKY);
    }

    @Override
    public void onDestroy() {
        own.add("destroy");
        whenDestroyed.run();
    }

    private final class Probe extends IProcessProbe.Stub {
        @Override
        public int pid() {
            return Process.myPid();
        }

        @Override
        public int uid() {
            return Process.myUid();
        }

        @Override
        public long hostPid() {
            return ProcessHandle.current().pid();
        }

        @Override
        public int callingUid() {
            return getCallingUid();
        }

        @Override
        public int checkCaller(String permission) {
            return checkCallingPermission(permission);
        }

        @Override
        public void crash() {
            getMainExecutor().execute(() -> {
                throw new IllegalStateException("asked to crash");
            });
        }

        @Override
        public String bindTo(String className) {
            try {
                bindService(
                        new Intent().setClassName(getPackageName(), className),
                        new RecordingConnection(),
                        BIND_AUTO_CREATE);
                return null;
            } catch (SecurityException e) {
                return e.getMessage();
            }
        }
    }
}
