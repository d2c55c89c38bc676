package dev.binderemu.starter.internal.device;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.BinderEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;

/** Delivers events in order on a thread of its own, so that listeners hold up neither the pool nor a reconnection. */
final class EventDispatcher {
    private static final Logger log = LoggerFactory.getLogger(EventDispatcher.class);

    private final ApplicationEventPublisher publisher;
    private final ProcessState process;
    private final BlockingQueue<BinderEvent> queue = new LinkedBlockingQueue<>();
    private volatile @Nullable Thread thread;

    EventDispatcher(ApplicationEventPublisher publisher, ProcessState process) {
        this.publisher = publisher;
        this.process = process;
    }

    /** An event from before {@link #start} waits for it, since the listeners do not exist yet. */
    void post(BinderEvent event) {
        queue.add(event);
    }

    void start() {
        Thread started = new Thread(() -> process.run(this::deliver), "binder-events");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    private void deliver() {
        while (thread == Thread.currentThread()) {
            try {
                publisher.publishEvent(queue.take());
            } catch (InterruptedException e) {
                log.trace("Woken to see whether the application has stopped");
            } catch (RuntimeException e) {
                log.error("A listener for Binder events failed", e);
            }
        }
    }

    /** Interrupts a listener that is running, as an executor's shutdown would. */
    void stop() {
        Thread running = thread;
        thread = null;
        if (running != null && running != Thread.currentThread()) {
            running.interrupt();
        }
    }
}
