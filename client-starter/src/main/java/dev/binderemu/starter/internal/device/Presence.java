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
public final class Presence {
    private static final Logger log = LoggerFactory.getLogger(Presence.class);
    private static final long RETRY_MILLIS = 100;

    private final ProcessState process;
    private final String defaultContext;
    private final Events events;
    private final Map<String, Membership> memberships = new LinkedHashMap<>();
    private boolean kept;

    public Presence(ProcessState process, String defaultContext, ApplicationEventPublisher publisher) {
        this.defaultContext = defaultContext;
        this.process = process;
        this.events = new Events(publisher, process);
        membership(defaultContext);
    }

    public String defaultContext() {
        return defaultContext;
    }

    public RemoteService watch(ServiceName name) {
        return membership(name.context()).watch(name);
    }

    void add(ServiceName name, Binder service) {
        membership(name.context()).add(name.name(), service);
    }

    private synchronized Membership membership(String context) {
        return memberships.computeIfAbsent(context, absent -> {
            Membership added = new Membership(process.context(context), events);
            if (kept) {
                added.keep();
            }
            return added;
        });
    }

    private synchronized List<Membership> all() {
        return List.copyOf(memberships.values());
    }

    /** @throws DeviceUnavailableException if a context is still not there after the wait, or turns the process away */
    void join(Duration wait) throws InterruptedException {
        long start = System.nanoTime();
        for (boolean first = true; ; first = false) {
            try {
                all().forEach(Membership::join);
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
        memberships.values().forEach(Membership::keep);
    }

    synchronized void stopKeeping() {
        kept = false;
        memberships.values().forEach(Membership::stopKeeping);
        events.stop();
    }

    public List<ContextStatus> status() {
        return all().stream().map(Membership::status).toList();
    }
}
