package dev.binderemu.activity.internal.service;

import android.app.Service;
import android.content.Intent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The started side of a service: the calls of {@code startService} that it has yet to get, or may get again. */
final class StartQueue {
    private static final int MAX_UNANSWERED_DELIVERIES = 3;
    private static final int MAX_REDELIVERIES = 6;

    private final List<Start> starts = new ArrayList<>();
    private boolean started;
    private int lastId;
    /** What {@code onStartCommand} last asked for, in case its process dies. */
    private boolean sticky = true;

    private boolean wantsNullIntent;

    /** A start stays here for as long as a death would have it delivered again. */
    static final class Start {
        final int id;
        final @Nullable Intent intent;
        private boolean delivered;
        private long deliveredNanos;
        private int unanswered;
        private int redeliveries;

        private Start(int id, @Nullable Intent intent) {
            this.id = id;
            this.intent = intent;
        }

        int flags() {
            return (unanswered > 1 ? Service.START_FLAG_RETRY : 0)
                    | (redeliveries > 0 ? Service.START_FLAG_REDELIVERY : 0);
        }

        private boolean isWorthRepeating() {
            return unanswered < MAX_UNANSWERED_DELIVERIES && redeliveries < MAX_REDELIVERIES;
        }
    }

    boolean isStarted() {
        return started;
    }

    int lastId() {
        return lastId;
    }

    void add(Intent intent) {
        started = true;
        starts.add(new Start(++lastId, intent));
    }

    /** A sticky service that is created again with nothing to deliver gets a start without an Intent. */
    void instanceCreated() {
        if (started && wantsNullIntent && starts.isEmpty()) {
            starts.add(new Start(++lastId, null));
        }
    }

    List<Start> takeUndelivered() {
        List<Start> due = starts.stream().filter(start -> !start.delivered).toList();
        for (Start start : due) {
            start.delivered = true;
            start.deliveredNanos = System.nanoTime();
            start.unanswered++;
        }
        return due;
    }

    /** @param mode what {@code onStartCommand} returned */
    void answered(Start start, int mode) {
        wantsNullIntent = mode != Service.START_STICKY_COMPATIBILITY;
        if (mode == Service.START_REDELIVER_INTENT) {
            start.unanswered = 0;
            start.redeliveries++;
            sticky &= !starts.contains(start);
            return;
        }
        starts.remove(start);
        sticky = mode != Service.START_NOT_STICKY || (sticky && start.id != lastId);
    }

    /** {@code stopSelf}, which is too late if a newer start has come. Returns whether the service is stopped. */
    boolean stopUpTo(int id) {
        starts.removeIf(start -> start.delivered && start.id <= id);
        if (id >= 0 && id != lastId) {
            return false;
        }
        stop();
        return true;
    }

    void stop() {
        started = false;
        wantsNullIntent = false;
    }

    /** Returns how long the oldest start that will be delivered again had been at work. */
    Duration instanceDied() {
        starts.removeIf(start -> start.intent == null);
        boolean gaveUp = starts.removeIf(start -> start.delivered && !start.isWorthRepeating());
        long now = System.nanoTime();
        long longest = 0;
        for (Start start : starts) {
            longest = Math.max(longest, start.delivered ? now - start.deliveredNanos : 0);
            start.delivered = false;
        }
        if (starts.isEmpty() && (gaveUp || !sticky)) {
            started = false;
        }
        return Duration.ofNanos(longest);
    }
}
