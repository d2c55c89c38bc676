package dev.binderemu.robolectric.app;

import android.app.Service;
import android.content.Intent;
import android.content.SharedPreferences;
import android.os.Binder;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteCallbackList;
import android.os.RemoteException;
import android.os.SharedMemory;
import android.system.ErrnoException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Does what a test asks, and tells what it saw. */
public class ProbeService extends Service {
    private static int count;

    private final RemoteCallbackList<IListener> listeners = new RemoteCallbackList<>();

    @Override
    public IBinder onBind(Intent intent) {
        return new Probe(intent);
    }

    private final class Probe extends IProbe.Stub {
        private final Intent intent;

        Probe(Intent intent) {
            this.intent = intent;
        }

        @Override
        public Bundle describe() {
            Bundle seen = new Bundle();
            seen.putLong("jvm", ProcessHandle.current().pid());
            seen.putInt("pid", Process.myPid());
            seen.putInt("callingPid", Binder.getCallingPid());
            seen.putInt("callingUid", Binder.getCallingUid());
            long token = Binder.clearCallingIdentity();
            seen.putInt("clearedPid", Binder.getCallingPid());
            Binder.restoreCallingIdentity(token);
            seen.putInt("sdk", Build.VERSION.SDK_INT);
            seen.putString("process", ((ProbeApplication) getApplication()).createdIn);
            seen.putString("package", getPackageName());
            seen.putString(
                    "intent",
                    intent.getAction() + " " + intent.getData() + " " + intent.getCategories() + " "
                            + intent.getParcelableExtra("point", Point.class));
            return seen;
        }

        @Override
        public int count() {
            return ++count;
        }

        @Override
        public int measure(byte[] bytes) {
            return bytes.length;
        }

        @Override
        public Point mirror(Point point) {
            return new Point(point.y(), point.x());
        }

        @Override
        public String open(Bundle bundle, boolean withLoader) {
            if (withLoader) {
                bundle.setClassLoader(getClassLoader());
            }
            return bundle.getParcelable("value", Point.class).toString();
        }

        @Override
        public IBinder same(IBinder binder) {
            return binder;
        }

        @Override
        public void listen(IListener listener) {
            listeners.register(listener);
        }

        @Override
        public int announce(String text) throws RemoteException {
            int size = listeners.beginBroadcast();
            try {
                for (int index = 0; index < size; index++) {
                    listeners.getBroadcastItem(index).heard(text);
                }
            } finally {
                listeners.finishBroadcast();
            }
            return size;
        }

        @Override
        public void announceLater(String text, long millis) {
            new Handler(Looper.getMainLooper())
                    .postDelayed(
                            () -> {
                                try {
                                    announce(text);
                                } catch (RemoteException e) {
                                    throw new IllegalStateException(e);
                                }
                            },
                            millis);
        }

        private SharedPreferences preferences() {
            return getSharedPreferences("probe", MODE_PRIVATE);
        }

        @Override
        public void store(String key, String value) {
            preferences().edit().putString(key, value).commit();
        }

        @Override
        public String load(String key) {
            return preferences().getString(key, null);
        }

        @Override
        public ParcelFileDescriptor shout(ParcelFileDescriptor source) {
            try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(source)) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createReliablePipe();
                try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe[1])) {
                    out.write(text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));
                    if (text.isEmpty()) {
                        pipe[1].closeWithError("nothing to shout");
                    }
                }
                return pipe[0];
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public int firstByte(SharedMemory memory) {
            try (memory) {
                return memory.mapReadOnly().get(0);
            } catch (ErrnoException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void refuse(String message) {
            throw new SecurityException(message);
        }

        @Override
        public void crash(String message) {
            new Handler(Looper.getMainLooper()).post(() -> {
                throw new IllegalStateException(message);
            });
        }
    }
}
