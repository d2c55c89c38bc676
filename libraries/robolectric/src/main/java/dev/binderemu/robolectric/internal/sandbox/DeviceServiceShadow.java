package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowService;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * Tells the activity manager what a service says about itself. This is a shadow of Robolectric's shadow, since a shadow
 * of {@code Service} would not fit the subclasses that have shadows of their own, such as {@code IntentService}.
 */
@Implements(className = "org.robolectric.shadows.ShadowService")
@SuppressWarnings("NullAway.Init")
public class DeviceServiceShadow {
    @RealObject
    private ShadowService recorder;

    @Implementation
    protected void stopSelf() {
        callRecorder("stopSelf");
        stop(-1);
    }

    @Implementation
    protected void stopSelf(int startId) {
        callRecorder("stopSelf", ClassParameter.from(int.class, startId));
        stop(startId);
    }

    @Implementation
    protected boolean stopSelfResult(int startId) {
        callRecorder("stopSelfResult", ClassParameter.from(int.class, startId));
        return stop(startId);
    }

    @Implementation
    protected void startForeground(int id, Notification notification) {
        callRecorder(
                "startForeground",
                ClassParameter.from(int.class, id),
                ClassParameter.from(Notification.class, notification));
        setForeground(true);
    }

    @Implementation
    protected void stopForeground(boolean removeNotification) {
        callRecorder("stopForeground", ClassParameter.from(boolean.class, removeNotification));
        setForeground(false);
    }

    private void callRecorder(String method, ClassParameter<?>... arguments) {
        Shadow.directlyOn(recorder, ShadowService.class, method, arguments);
    }

    private boolean stop(int startId) {
        Integer number = number();
        return number == null || requireNonNull(SandboxState.process()).stopSelf(number, startId);
    }

    private void setForeground(boolean foreground) {
        Integer number = number();
        if (number != null) {
            requireNonNull(SandboxState.process()).setForeground(number, foreground);
        }
    }

    private @Nullable Integer number() {
        SandboxApp app = SandboxState.app();
        return app == null || app.process() == null
                ? null
                : app.attach().numberOf(ReflectionHelpers.getField(recorder, "realService"));
    }
}
