package dev.binderemu.robolectric;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Looper;
import dev.binderemu.robolectric.app.IProbe;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes each callback, and whether it came on the main looper. */
final class RecordingConnection implements ServiceConnection {
    final List<String> events = new CopyOnWriteArrayList<>();
    volatile IProbe probe;

    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
        probe = IProbe.Stub.asInterface(service);
        note("connected");
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
        note("disconnected");
    }

    private void note(String event) {
        events.add(Looper.myLooper() == Looper.getMainLooper() ? event : event + " on the wrong thread");
    }
}
