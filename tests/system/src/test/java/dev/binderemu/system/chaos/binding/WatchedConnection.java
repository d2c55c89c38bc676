package dev.binderemu.system.chaos.binding;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.RemoteException;

/** One call of {@code bindService}, and all that followed it. */
final class WatchedConnection implements ServiceConnection {
    final Intent intent;
    final boolean autoCreate;
    private String history = "";
    private IBinder binder;

    WatchedConnection(Intent intent, boolean autoCreate) {
        this.intent = intent;
        this.autoCreate = autoCreate;
    }

    @Override
    public synchronized void onServiceConnected(ComponentName name, IBinder service) {
        history += "connected ";
        binder = service;
    }

    @Override
    public synchronized void onServiceDisconnected(ComponentName name) {
        history += "disconnected ";
        binder = null;
    }

    @Override
    public synchronized void onBindingDied(ComponentName name) {
        history += "died ";
    }

    @Override
    public synchronized void onNullBinding(ComponentName name) {
        history += "null ";
    }

    synchronized void noteUnbound() {
        history += "unbound";
        binder = null;
    }

    synchronized boolean hasDied() {
        return history.contains("died");
    }

    /** The instance that answers on its binder, or null if none does. */
    synchronized String instance() {
        try {
            return binder != null && binder.pingBinder() ? binder.getInterfaceDescriptor() : null;
        } catch (RemoteException dead) {
            return null;
        }
    }

    /** Only a client that does not keep its service alive can lose its binding. */
    synchronized void assertOrder() {
        assertThat(history)
                .as("the callbacks of %s", this)
                .matches("(connected disconnected )*(connected " + (autoCreate ? "" : "|died ") + ")?(unbound)?");
    }

    @Override
    public synchronized String toString() {
        return intent + (autoCreate ? " with" : " without") + " BIND_AUTO_CREATE: " + history;
    }
}
