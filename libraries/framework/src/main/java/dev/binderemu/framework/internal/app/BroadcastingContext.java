package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.os.Handler;
import android.os.UserHandle;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.OutOfScope;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a context that sends broadcasts and registers receivers. */
abstract class BroadcastingContext extends PermissionCheckingContext {
    final ContextReceivers receivers;
    private final LoadedApp app;
    private volatile Context owner = this;

    BroadcastingContext(LoadedApp app) {
        super(app);
        this.app = app;
        this.receivers = new ContextReceivers(app);
    }

    /** Receivers are given the application or the service that wraps this context. */
    void setOwner(Context component) {
        owner = component;
    }

    abstract void requireOwnUser(UserHandle user);

    @Override
    public void sendBroadcast(Intent intent) {
        sendBroadcast(intent, null);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String permission) {
        sendBroadcastWithMultiplePermissions(intent, required(permission));
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String permission, @Nullable Bundle options) {
        sendBroadcast(intent, permission);
    }

    @Override
    public void sendBroadcastWithMultiplePermissions(Intent intent, String[] permissions) {
        send(intent, permissions, false, result(Activity.RESULT_OK, null, null), null);
    }

    @Override
    public void sendBroadcastAsUser(Intent intent, UserHandle user) {
        sendBroadcastAsUser(intent, user, null);
    }

    @Override
    public void sendBroadcastAsUser(Intent intent, UserHandle user, @Nullable String permission) {
        requireOwnUser(user);
        sendBroadcast(intent, permission);
    }

    @Override
    public void sendOrderedBroadcast(Intent intent, @Nullable String permission) {
        sendOrderedBroadcast(intent, permission, null, null, Activity.RESULT_OK, null, null);
    }

    @Override
    public void sendOrderedBroadcast(Intent intent, @Nullable String permission, @Nullable Bundle options) {
        sendOrderedBroadcast(intent, permission);
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            @Nullable String permission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        ReceiverDispatcher resultTo = resultReceiver == null
                ? null
                : new ReceiverDispatcher(app, resultReceiver, owner, requireNonNullElse(scheduler, app.mainHandler()));
        send(intent, required(permission), true, result(initialCode, initialData, initialExtras), resultTo);
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            @Nullable String permission,
            @Nullable Bundle options,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        sendOrderedBroadcast(intent, permission, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            @Nullable String permission,
            @Nullable String appOp,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        if (appOp != null && !appOp.isEmpty()) {
            throw OutOfScope.member("Context.sendOrderedBroadcast with an app op");
        }
        sendOrderedBroadcast(intent, permission, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Override
    public void sendOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable String permission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        requireOwnUser(user);
        sendOrderedBroadcast(intent, permission, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    private static String[] required(@Nullable String permission) {
        return Stream.ofNullable(permission).toArray(String[]::new);
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable fields.
    private static BroadcastResult result(int code, @Nullable String data, @Nullable Bundle extras) {
        BroadcastResult result = new BroadcastResult();
        result.code = code;
        result.data = data;
        result.extras = extras;
        return result;
    }

    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    private void send(
            Intent intent,
            String[] permissions,
            boolean ordered,
            BroadcastResult initial,
            @Nullable ReceiverDispatcher resultTo) {
        SystemCall.run(() -> app.manager().broadcastIntent(intent, permissions, ordered, initial, resultTo));
    }

    @Override
    public @Nullable Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter) {
        return registerReceiver(receiver, filter, 0);
    }

    @Override
    public @Nullable Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter, int flags) {
        return registerReceiver(receiver, filter, null, null, flags);
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String permission,
            @Nullable Handler scheduler) {
        return registerReceiver(receiver, filter, permission, scheduler, 0);
    }

    /** Returns null, since there are no sticky broadcasts. */
    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String permission,
            @Nullable Handler scheduler,
            int flags) {
        if (receiver != null) {
            receivers.register(
                    owner, receiver, filter, permission, requireNonNullElse(scheduler, app.mainHandler()), flags);
        }
        return null;
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        receivers.unregister(receiver);
    }
}
