package dev.binderemu.examples.app;

import android.app.Service;
import android.content.Intent;
import android.os.Handler;
import android.os.IBinder;
import android.os.Process;
import java.util.concurrent.atomic.AtomicInteger;

/** The manifest puts it in the process {@code :remote}. */
public final class CounterService extends Service {
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public IBinder onBind(Intent intent) {
        return new ICounter.Stub() {
            @Override
            public int next() {
                return count.incrementAndGet();
            }

            @Override
            public int pid() {
                return Process.myPid();
            }

            @Override
            public void crash() {
                new Handler(getMainLooper()).post(() -> {
                    throw new IllegalStateException("a bug");
                });
            }
        };
    }
}
