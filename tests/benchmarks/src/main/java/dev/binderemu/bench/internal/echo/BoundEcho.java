package dev.binderemu.bench.internal.echo;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;

/** What {@link EchoApp} serves, as the bound service of an installed app. */
public final class BoundEcho extends Service {
    @Override
    public IBinder onBind(Intent intent) {
        return new BinderEcho.Service();
    }
}
