package dev.binderemu.framework.internal.app;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.os.Handler;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IIntentReceiver;

/** The binder of a registered receiver, or of a sender's result receiver. It runs the receiver on its handler. */
final class ReceiverDispatcher extends IIntentReceiver.Stub {
    final Handler handler;
    final Throwable origin = new Throwable("The receiver was registered here");

    private final LoadedApp app;
    private final BroadcastReceiver receiver;
    private final Context context;
    private volatile boolean unregistered;

    ReceiverDispatcher(LoadedApp app, BroadcastReceiver receiver, Context context, Handler handler) {
        this.app = app;
        this.receiver = receiver;
        this.context = context;
        this.handler = handler;
    }

    /** Makes a manifest's receiver for one broadcast, on the main thread. */
    static void runDeclared(LoadedApp app, String className, BroadcastDelivery delivery) {
        BroadcastReceiver receiver = app.instantiate(BroadcastReceiver.class, className, "receiver " + className);
        LoadedApp.run(
                "Unable to start receiver " + className,
                () -> receive(app, receiver, new ReceiverContext(app.baseContext()), delivery));
    }

    /** What is already waiting in the handler's queue is dropped too. */
    void unregister() {
        unregistered = true;
    }

    @Override
    public void performReceive(BroadcastDelivery delivery) {
        boolean posted = handler.post(() -> {
            if (unregistered) {
                finish(app, delivery.call, delivery.result);
            } else {
                LoadedApp.run(
                        "Error receiving broadcast " + delivery.intent + " in " + receiver,
                        () -> receive(app, receiver, context, delivery));
            }
        });
        if (!posted) {
            finish(app, delivery.call, delivery.result);
        }
    }

    private static void receive(
            LoadedApp app, BroadcastReceiver receiver, Context context, BroadcastDelivery delivery) {
        delivery.intent.setExtrasClassLoader(app.loader());
        if (delivery.result.extras != null) {
            delivery.result.extras.setClassLoader(app.loader());
        }
        BroadcastReceiver.PendingResult pending =
                new BroadcastReceiver.PendingResult(delivery, result -> finish(app, delivery.call, result));
        receiver.setPendingResult(pending);
        receiver.onReceive(context, delivery.intent);
        if (receiver.getPendingResult() != null) {
            pending.finish();
        }
    }

    private static void finish(LoadedApp app, int call, BroadcastResult result) {
        if (call != 0) {
            SystemCall.ifPossible(() -> app.manager().finishReceiver(call, result));
        }
    }
}
