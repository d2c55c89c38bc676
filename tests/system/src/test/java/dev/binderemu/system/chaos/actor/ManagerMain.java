package dev.binderemu.system.chaos.actor;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.servicemanager.internal.boot.ServiceManagerApplication;
import java.util.List;
import java.util.Map;

/** The service manager of the context {@code args[0]}, whose driver it reaches at {@code args[1]}. */
public final class ManagerMain {
    private ManagerMain() {}

    public static void main(String[] args) throws Exception {
        Actor actor = new Actor();
        ServiceManagerServer manager = Actor.BOOT ? underBoot(args[0], args[1]) : plain(args[0], args[1]);
        actor.obey(words -> manager.isServing());
    }

    private static ServiceManagerServer plain(String context, String driver) {
        return ServiceManagerServer.start(new ServiceManagerSettings(
                context,
                DeviceHome.locate(),
                Endpoint.parse(driver),
                null,
                null,
                true,
                List.of(),
                ServiceManagerSettings.ANDROID_CLIENT_CHECK_INTERVAL));
    }

    private static ServiceManagerServer underBoot(String context, String driver) {
        return ServiceManagerApplication.LAUNCHER
                .start(Map.of(
                        "binder.context", context, "binder.random-ports", true, "binder.servicemanager.driver", driver))
                .getBean(ServiceManagerServer.class);
    }
}
