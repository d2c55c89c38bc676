package dev.binderemu.system.apps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** What callbacks have been called, in order. */
final class Events {
    private final BlockingQueue<String> seen = new LinkedBlockingQueue<>();

    void add(String event) {
        seen.add(event);
    }

    String next() {
        try {
            String event = seen.poll(60, TimeUnit.SECONDS);
            assertThat(event).as("a further callback").isNotNull();
            return event;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void expect(String... events) {
        for (String event : events) {
            assertThat(next()).isEqualTo(event);
        }
    }

    List<String> pending() {
        return List.copyOf(seen);
    }
}
