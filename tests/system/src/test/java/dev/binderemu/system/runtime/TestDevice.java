package dev.binderemu.system.runtime;

import android.os.IBinder;
import android.os.Process;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Real drivers and service managers, with simulated processes, all in this JVM. */
final class TestDevice implements AutoCloseable {
    final DeviceHome home;
    private final Map<String, DriverServer> drivers = new HashMap<>();
    private final Map<String, ServiceManagerServer> managers = new HashMap<>();
    private final List<ProcessState> processes = new ArrayList<>();
    private boolean sharedMemory = true;

    TestDevice(Path folder, String... contexts) {
        home = new DeviceHome(folder);
        for (String context : contexts) {
            startDriver(DriverSettings.of(context, home));
            startManager(ServiceManagerSettings.of(context, home));
        }
    }

    void useSharedMemory(boolean used) {
        sharedMemory = used;
    }

    void startDriver(DriverSettings settings) {
        drivers.put(settings.context(), DriverServer.start(settings));
    }

    void stopDriver(String context) {
        drivers.remove(context).close();
    }

    ServiceManagerServer startManager(ServiceManagerSettings settings) {
        ServiceManagerServer manager = ServiceManagerServer.start(settings);
        managers.put(settings.context(), manager);
        return manager;
    }

    ServiceManagerServer manager(String context) {
        return managers.get(context);
    }

    DriverServer driver(String context) {
        return drivers.get(context);
    }

    ProcessState guest() {
        return start(builder -> builder);
    }

    ProcessState withUid(int uid) {
        return withIdentity(uid, Identity.APP);
    }

    ProcessState root() {
        return withIdentity(Process.ROOT_UID, Identity.ROOT);
    }

    private ProcessState withIdentity(int uid, String label) {
        String token = home.ensureSecret()
                .issue(new Identity(home.nextPid(), uid, label))
                .token();
        return start(builder -> builder.credential(token));
    }

    ProcessState start(UnaryOperator<ProcessState.Builder> settings) {
        ProcessState process = settings.apply(
                        ProcessState.builder().home(home.path()).sharedMemory(sharedMemory))
                .build();
        processes.add(process);
        return process;
    }

    /** Publishes an object of {@code server} under a name of its own, and returns {@code client}'s proxy for it. */
    IBinder connect(ProcessState server, IBinder object, ProcessState client) throws Exception {
        String name = "object." + home.nextPid();
        server.run(() -> ServiceManager.addService(name, object));
        return client.call(() -> ServiceManager.getService(name));
    }

    /** The lines of a process's debugfs file that start with a word, such as {@code buffer} or {@code ref}. */
    List<String> debugLines(int pid, String word) {
        String text = driver("binder").host().withDriver(driver -> driver.debugfs("proc/" + pid));
        return text.lines()
                .map(String::strip)
                .filter(line -> line.startsWith(word + " "))
                .toList();
    }

    void closeProcesses() {
        processes.forEach(ProcessState::close);
        processes.clear();
    }

    @Override
    public void close() {
        closeProcesses();
        managers.values().forEach(ServiceManagerServer::close);
        drivers.values().forEach(DriverServer::close);
    }
}
