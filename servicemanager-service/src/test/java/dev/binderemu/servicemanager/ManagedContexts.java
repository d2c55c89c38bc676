package dev.binderemu.servicemanager;

import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The service manager under test on a real driver, and the processes that call it. */
final class ManagedContexts {
    private final DeviceHome home;
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final Map<String, DriverServer> drivers = new HashMap<>();
    private final DriverServer driver;
    private final ServiceManagerServer manager;

    ManagedContexts(Path folder) {
        home = new DeviceHome(folder);
        driver = startDriver("binder");
        manager = startManager(ServiceManagerSettings.of("binder", home));
    }

    /** A further context, for a manager with other settings. */
    void add(String name, UnaryOperator<ServiceManagerSettings> settings) {
        startDriver(name);
        startManager(settings.apply(ServiceManagerSettings.of(name, home)));
    }

    private DriverServer startDriver(String context) {
        DriverServer started = DriverServer.start(DriverSettings.of(context, home));
        drivers.put(context, started);
        stops.push(started::close);
        return started;
    }

    private ServiceManagerServer startManager(ServiceManagerSettings settings) {
        ServiceManagerServer started = ServiceManagerServer.start(settings);
        stops.push(started::close);
        return started;
    }

    ProcessState guest() {
        return start(ProcessState.builder());
    }

    ProcessState withUid(int uid) {
        Identity identity = new Identity(home.nextPid(), uid, Identity.APP);
        return start(ProcessState.builder()
                .credential(home.ensureSecret().issue(identity).token()));
    }

    private ProcessState start(ProcessState.Builder settings) {
        ProcessState process = settings.home(home.path()).build();
        stops.push(process::close);
        return process;
    }

    int managerPid() {
        return manager.pid();
    }

    /** How many references the manager of {@code binder} holds. */
    long managerReferences() {
        return references(driver, manager.pid());
    }

    long references(String context, int pid) {
        return references(drivers.get(context), pid);
    }

    private static long references(DriverServer driver, int pid) {
        String text = driver.host().withDriver(core -> core.debugfs("proc/" + pid));
        return text.lines().filter(line -> line.strip().startsWith("ref ")).count();
    }

    String why(String context) {
        ContextEvidence evidence =
                ContextEvidence.of(drivers.get(context).host().insight());
        return WhyReport.of(List.of(evidence), WhyReport.USUAL_FAILURES).text();
    }

    void stop() {
        stops.forEach(Runnable::run);
    }
}
