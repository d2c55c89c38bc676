package dev.binderemu.driver.internal.core.limit;

import java.util.Locale;

/** Each limit of a driver, with its default. docs/reference/limits.md says what a client sees past it. */
public enum Limit {
    CONNECTIONS(16_384, "connections"),
    PROCESSES(4096, "processes"),
    GUESTS(2048, "guests"),
    NEW_CONNECTIONS(1024, "connections that have not sent SETUP"),
    SETUP_SECONDS(60, "seconds to send SETUP"),
    SILENCE_SECONDS(60, "seconds of silence from a host"),
    FRAME_BYTES(9 << 20, "bytes in a request"),
    UNSENT_BYTES(16 << 20, "bytes of unread responses for a connection"),
    TRANSIT_BYTES(heap() / 4, "bytes of unfinished requests and unread responses"),
    THREADS(8192, "threads for a process"),
    NODES(200_000, "objects for a process"),
    REFERENCES(400_000, "references for a process"),
    NOTICES(400_000, "death and freeze notifications for a process"),
    COMPLETIONS(65_536, "unread completions for a process"),
    DESCRIPTORS(4096, "descriptors on their way from a process"),
    UNREAD_DESCRIPTORS(1024, "descriptors that wait for a process to read them"),
    MEMORY_BYTES(heap() / 2, "bytes of memory"),
    ANSWER_BYTES(heap() / 32, "bytes in an HTTP answer");

    final long usual;
    final String what;

    Limit(long usual, String what) {
        this.usual = usual;
        this.what = what;
    }

    public String setting() {
        return "binder.driver.limits." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static long heap() {
        return Runtime.getRuntime().maxMemory();
    }
}
