package dev.binderemu.starter.internal.device;

import android.os.Binder;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.starter.BinderProperties;
import dev.binderemu.starter.internal.server.ServiceBeans;
import dev.binderemu.starter.internal.server.ShutdownGuard;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** Publishes the services once every bean is ready, and lets their calls finish before any bean is destroyed. */
public final class BinderLifecycle implements SmartLifecycle {
    private static final Logger log = LoggerFactory.getLogger(BinderLifecycle.class);
    /** That in which Spring Boot's web servers stop taking requests. */
    private static final int PHASE = DEFAULT_PHASE - 1024;

    private static final long POLL_MILLIS = 10;
    /** A thread is idle for a moment between two one-way calls that are queued. */
    private static final int IDLE_POLLS = 5;

    private final LocalProcess process;
    private final DeviceRegistration deviceRegistration;
    private final ServiceBeans services;
    private final ShutdownGuard shutdownGuard;
    private final BinderProperties properties;
    private volatile boolean running;

    public BinderLifecycle(
            ProcessState process,
            DeviceRegistration deviceRegistration,
            ServiceBeans services,
            ShutdownGuard shutdownGuard,
            BinderProperties properties) {
        this.process = (LocalProcess) process;
        this.deviceRegistration = deviceRegistration;
        this.services = services;
        this.shutdownGuard = shutdownGuard;
        this.properties = properties;
    }

    @Override
    public void start() {
        services.find().forEach(deviceRegistration::add);
        shutdownGuard.open();
        if (properties.isRequired()) {
            try {
                deviceRegistration.join(properties.getStartupWait());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("Interrupted while waiting for the device", e);
            }
        }
        deviceRegistration.keep();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        deviceRegistration.stopKeeping();
        shutdownGuard.drain();
        try {
            awaitIdle();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            shutdownGuard.close();
        }
    }

    private void awaitIdle() throws InterruptedException {
        int own = Binder.isDirectlyHandlingTransaction() ? 1 : 0;
        long start = System.nanoTime();
        int idlePolls = 0;
        while (idlePolls < IDLE_POLLS) {
            Thread.sleep(POLL_MILLIS);
            idlePolls = process.busyThreads() > own ? 0 : idlePolls + 1;
            if (idlePolls == 0
                    && properties
                            .getShutdownWait()
                            .minusNanos(System.nanoTime() - start)
                            .isNegative()) {
                log.warn(
                        "Calls are still running after binder.shutdown-wait. Their callers will see this process die.");
                return;
            }
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** A test context that is not in use may still be serving another. */
    @Override
    public boolean isPauseable() {
        return false;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }
}
