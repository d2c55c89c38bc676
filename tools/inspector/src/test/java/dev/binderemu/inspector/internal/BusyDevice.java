package dev.binderemu.inspector.internal;

import dev.binderemu.inspector.internal.Service.Remote;
import dev.binderemu.runtime.ProcessState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Ten servers and ninety apps in one context. Each app has called one server, and every third another too. */
final class BusyDevice {
    static final List<String> SERVERS = List.of(
            "alarm", "battery", "display", "input", "location", "network", "power", "sensors", "storage", "wifi");
    static final int APPS = 90;

    final List<Remote> remotes = new ArrayList<>();

    BusyDevice(TestDevice device, String context) throws Exception {
        List<Service> services = SERVERS.stream()
                .map(name -> new Service(name, "demo.IStatus")
                        .with("get", () -> {})
                        .publishIn(device.process(context, name, 0)))
                .toList();
        Random random = new Random(1);
        for (int app = 0; app < APPS; app++) {
            ProcessState client = device.process(context, "com.example.app" + app, 0);
            remotes.add(services.get(app % services.size()).from(client));
            if (app % 3 == 0) {
                remotes.add(services.get(random.nextInt(services.size())).from(client));
            }
        }
        for (Remote remote : remotes) {
            remote.call("get");
        }
    }
}
