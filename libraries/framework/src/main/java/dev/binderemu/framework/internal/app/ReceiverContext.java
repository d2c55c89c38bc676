package dev.binderemu.framework.internal.app;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ReceiverCallNotAllowedException;
import android.content.ServiceConnection;
import android.os.Handler;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What a manifest's receiver gets. It refuses the same overloads as Android's, which lets the newer ones through. */
final class ReceiverContext extends ContextWrapper {
    ReceiverContext(Context base) {
        super(base);
    }

    @Override
    public @Nullable Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter) {
        return registerReceiver(receiver, filter, null, null);
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String permission,
            @Nullable Handler scheduler) {
        if (receiver != null) {
            throw new ReceiverCallNotAllowedException(
                    "BroadcastReceiver components are not allowed to register to receive intents");
        }
        return super.registerReceiver(null, filter);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection connection, int flags) {
        throw mayNotBind();
    }

    @Override
    public boolean bindService(Intent service, int flags, Executor executor, ServiceConnection connection) {
        throw mayNotBind();
    }

    @Override
    public boolean bindIsolatedService(
            Intent service, int flags, String instanceName, Executor executor, ServiceConnection connection) {
        throw mayNotBind();
    }

    private static ReceiverCallNotAllowedException mayNotBind() {
        return new ReceiverCallNotAllowedException("BroadcastReceiver components are not allowed to bind to services");
    }
}
