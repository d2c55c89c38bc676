package dev.binderemu.robolectric.app;

import android.app.Service;
import android.content.Intent;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Messenger;
import android.os.RemoteException;

/** Answers a message with twice its argument. */
public class EchoService extends Service {
    @Override
    public IBinder onBind(Intent intent) {
        return new Messenger(new Handler(Looper.getMainLooper(), message -> {
                    try {
                        message.replyTo.send(Message.obtain(null, message.what, 2 * message.arg1, message.sendingUid));
                    } catch (RemoteException e) {
                        throw new IllegalStateException(e);
                    }
                    return true;
                }))
                .getBinder();
    }
}
