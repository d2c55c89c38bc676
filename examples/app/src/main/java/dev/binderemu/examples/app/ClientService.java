package dev.binderemu.examples.app;

import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import org.jspecify.annotations.Nullable;

/** Stands in for an app's Activity. It stays bound to the counter until it is stopped, and makes it crash once. */
public final class ClientService extends Service implements ServiceConnection {
    private boolean hasCrashedIt;

    @Override
    public void onCreate() {
        boolean found = bindService(new Intent(this, CounterService.class), this, BIND_AUTO_CREATE);
        System.out.println("bindService(CounterService) gives " + found + " in pid " + Process.myPid());
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder binder) {
        ICounter counter = ICounter.Stub.asInterface(binder);
        try {
            System.out.println(
                    "onServiceConnected(): pid " + counter.pid() + " counts " + counter.next() + ", " + counter.next());
            if (!hasCrashedIt) {
                hasCrashedIt = true;
                counter.crash();
            }
        } catch (RemoteException e) {
            System.out.println("the service died during a call: " + e);
        }
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
        System.out.println("onServiceDisconnected(): the binding stays, so the service is restarted");
    }

    @Override
    public void onDestroy() {
        unbindService(this);
    }

    @Override
    public @Nullable IBinder onBind(Intent intent) {
        return null;
    }
}
