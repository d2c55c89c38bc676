package dev.binderemu.starter.internal.device;

import android.os.Binder;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.internal.ServiceName;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;

/** The application in all of the contexts that it uses. */
public final class DeviceRegistration {
    private static final Logger log = LoggerFactory.getLogger(DeviceRegistration.class);
    private static final long RETRY_MILLIS = 100;

    private final ProcessState process;
    private final String defaultContext;
    private final EventDispatcher events;
    private final Map<String, ContextRegistration> registrations = new LinkedHashMap<>();
    private boolean kept;

    public DeviceRegistration(ProcessState process, String defaultContext, ApplicationEventPublisher publisher) {
        this.defaultContext = defaultContext;
        this.process = process;
        this.events = new EventDispatcher(publisher, process);
        registration(defaultContext);
    }

    public String defaultContext() {
        return defaultContext;
    }

    public RemoteService watch(ServiceName name) {
        return registration(name.context()).watch(name);
    }

    void add(ServiceName name, Binder service) {
        registration(name.context()).add(name.name(), service);
    }

    private synchronized ContextRegistration registration(String context) {
        return registrations.computeIfAbsent(context, absent -> {
            ContextRegistration added = new ContextRegistration(process.context(context), events);
            if (kept) {
                added.keep();
            }
            return added;
        });
    }

    private synchronized List<ContextRegistration> all() {
        return List.copyOf(registrations.values());
    }

    /** @throws DeviceUnavailableException if a context is still not there after the wait, or turns the process away */
    void join(Duration wait) throws InterruptedException {
        long start = System.nanoTime();
        for (boolean first = true; ; first = false) {
            try {
                all().forEach(ContextRegistration::join);
                return;
            } catch (DeviceUnavailableException e) {
                if (e.getCause() instanceof RefusedException
                        || wait.minusNanos(System.nanoTime() - start).isNegative()) {
                    throw e;
                }
                if (first) {
                    log.info("Waiting up to {} ms for the device. {}", wait.toMillis(), e.getMessage());
                }
            }
            Thread.sleep(RETRY_MILLIS);
        }
    }

    synchronized void keep() {
        kept = true;
        events.start();
        registrations.values().forEach(ContextRegistration::keep);
    }

    synchronized void stopKeeping() {
        kept = false;
        registrations.values().forEach(ContextRegistration::stopKeeping);
        events.stop();
    }

    public List<ContextStatus> status() {
        return all().stream().map(ContextRegistration::status).toList();
    }
}
