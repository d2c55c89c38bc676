package dev.binderemu.system.apps;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.IBinder;

final class RecordingConnection implements ServiceConnection {
    final Events events = new Events();
    volatile IBinder binder;
    volatile Thread thread;

    IProcessProbe awaitConnected() {
        events.expect("connected");
        return IProcessProbe.Stub.asInterface(binder);
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
        binder = service;
        thread = Thread.currentThread();
        events.add("connected");
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
        events.add("disconnected");
    }

    @Override
    public void onBindingDied(ComponentName name) {
        events.add("bindingDied");
    }

    @Override
    public void onNullBinding(ComponentName name) {
        events.add("nullBinding");
    }
}
