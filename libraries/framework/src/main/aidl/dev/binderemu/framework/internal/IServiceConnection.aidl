package dev.binderemu.framework.internal;

import android.content.ComponentName;

/** A client's ServiceConnection, as the activity manager holds it. */
oneway interface IServiceConnection {
    void connected(in ComponentName name, @nullable IBinder service);

    /** The service was brought down, and this connection will never have it again. */
    void bindingDied(in ComponentName name);
}
