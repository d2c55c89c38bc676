package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;

import android.app.Service;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import org.jspecify.annotations.Nullable;

/** One instance of a {@link Service}, and what it asks of the activity manager about itself. */
public final class HostedService {
    private final LoadedApp app;
    private final int id;
    private final String className;
    private final Service service;
    private final AppContext context;

    private HostedService(LoadedApp app, int id, String className) {
        this.app = app;
        this.id = id;
        this.className = className;
        this.service = app.instantiate(Service.class, className, "service " + className);
        this.context = new AppContext(app);
        context.setOwner(service);
    }

    static HostedService create(LoadedApp app, int id, ServiceInfo info) {
        HostedService hosted = new HostedService(app, id, info.name);
        LoadedApp.run("Unable to create service " + info.name, () -> {
            hosted.service.attach(hosted.context, requireNonNull(app.application()), hosted);
            hosted.service.onCreate();
        });
        return hosted;
    }

    @Nullable
    IBinder bind(Intent intent) {
        return LoadedApp.<@Nullable IBinder>call(failure("bind to", intent), () -> service.onBind(local(intent)));
    }

    void rebind(Intent intent) {
        LoadedApp.run(failure("bind to", intent), () -> service.onRebind(local(intent)));
    }

    boolean unbind(Intent intent) {
        return LoadedApp.call(failure("unbind to", intent), () -> service.onUnbind(local(intent)));
    }

    int start(@Nullable Intent intent, int flags, int startId) {
        return LoadedApp.call(
                failure("start", intent),
                () -> service.onStartCommand(intent == null ? null : local(intent), flags, startId));
    }

    /** The connections that it leaves open are leaks. As on Android, an unbind that it has posted is still in time. */
    void destroy() {
        LoadedApp.run("Unable to stop service " + service, service::onDestroy);
        app.mainHandler().post(() -> context.release("Service " + className));
    }

    /** Android gives an Intent's extras the app's class loader before a component sees them. */
    private Intent local(Intent intent) {
        intent.setExtrasClassLoader(app.loader());
        return intent;
    }

    private String failure(String verb, @Nullable Intent intent) {
        return "Unable to " + verb + " service " + className + " with " + intent;
    }

    public boolean stopSelf(int startId) {
        return SystemCall.get(() -> app.manager().stopSelf(id, startId));
    }

    public void setForeground(boolean foreground) {
        SystemCall.run(() -> app.manager().setServiceForeground(id, foreground));
    }
}
