package dev.binderemu.examples.spring;

import dev.binderemu.starter.BinderDisconnectedEvent;
import dev.binderemu.starter.ServiceDiedEvent;
import dev.binderemu.starter.ServicePublishedEvent;
import dev.binderemu.starter.ServiceRegisteredEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;

/** Logs what happens on the device, and keeps the file {@code example.ready-file} for a container's health check. */
public final class Watcher implements DisposableBean {
    private static final Logger log = LoggerFactory.getLogger(Watcher.class);

    private final @Nullable Path readyFile;

    public Watcher(@Value("${example.ready-file:}") String readyFile) throws IOException {
        this.readyFile = readyFile.isEmpty() ? null : Path.of(readyFile);
        // A container that was killed and started again still has its files.
        setReady(false);
    }

    @EventListener
    void published(ServicePublishedEvent event) throws IOException {
        setReady(true);
        log.info("Published {}", event.getName());
    }

    @EventListener
    void found(ServiceRegisteredEvent event) {
        log.info("Found {}", event.getName());
    }

    @EventListener
    void died(ServiceDiedEvent event) {
        log.warn("Death notice: {} has died", event.getName());
    }

    @EventListener
    void lost(BinderDisconnectedEvent event) throws IOException {
        setReady(false);
        log.warn("Lost the {} context", event.getContext());
    }

    @Override
    public void destroy() throws IOException {
        setReady(false);
    }

    private void setReady(boolean ready) throws IOException {
        if (readyFile == null) {
            return;
        }
        if (ready) {
            Files.writeString(readyFile, "");
        } else {
            Files.deleteIfExists(readyFile);
        }
    }
}
