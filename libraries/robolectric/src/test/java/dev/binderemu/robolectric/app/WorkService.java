package dev.binderemu.robolectric.app;

import android.app.IntentService;
import android.content.Intent;
import android.os.ResultReceiver;

/** Tells the Intent's receiver of its work, and then of its end. */
@SuppressWarnings("deprecation")
public class WorkService extends IntentService {
    public static final int WORKED = 1;
    public static final int DESTROYED = 2;

    private volatile ResultReceiver receiver;

    public WorkService() {
        super("work");
    }

    @Override
    protected void onHandleIntent(Intent intent) {
        receiver = intent.getParcelableExtra("receiver", ResultReceiver.class);
        receiver.send(WORKED, null);
    }

    @Override
    public void onDestroy() {
        super.onDestroy();
        receiver.send(DESTROYED, null);
    }
}
