package dev.binderemu.system.fuzz;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.LoggerFactory;

/** The driver, RSocket and Netty survive an exception or a leaked buffer and log it, so a fuzzer has to look there. */
final class ErrorLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Level usualLevel = root.getLevel();
    private final AtomicReference<ILoggingEvent> first = new AtomicReference<>();

    ErrorLog() {
        start();
        root.setLevel(Level.WARN);
        root.addAppender(this);
    }

    @Override
    protected void append(ILoggingEvent event) {
        if (event.getLevel() == Level.ERROR) {
            first.compareAndSet(null, event);
        }
    }

    void requireNone() {
        ILoggingEvent event = first.getAndSet(null);
        if (event != null) {
            Throwable cause = event.getThrowableProxy() instanceof ThrowableProxy thrown ? thrown.getThrowable() : null;
            throw new AssertionError(event.getFormattedMessage(), cause);
        }
    }

    @Override
    public void close() {
        root.detachAppender(this);
        root.setLevel(usualLevel);
    }
}
