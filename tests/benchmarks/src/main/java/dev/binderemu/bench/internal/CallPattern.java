package dev.binderemu.bench.internal;

/** How a round calls. */
enum CallPattern {
    SMALL("64 B, one caller", 64, 1, 0),
    LARGE("256 KiB, one caller", 256 << 10, 1, 0),
    CONCURRENT("64 B, 8 callers", 64, 8, 0),
    SPACED("64 B, calls 1 ms apart", 64, 1, 1_000_000);

    private final String title;
    private final String request;

    CallPattern(String title, int bytes, int callers, long pauseNanos) {
        this.title = title;
        this.request = bytes + " " + callers + " " + pauseNanos;
    }

    String title() {
        return title;
    }

    /** The line that asks an echo's client for a round. */
    String request(long millis) {
        return request + " " + millis;
    }
}
