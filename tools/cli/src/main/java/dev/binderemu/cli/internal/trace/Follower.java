package dev.binderemu.cli.internal.trace;

import dev.binderemu.cli.internal.Failure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driver.internal.insight.history.Entry;
import dev.binderemu.driver.internal.insight.history.Page;
import dev.binderemu.driver.internal.insight.text.Words;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Polls one context's history. It tells of each call when that ends, and once before if it takes long. */
public final class Follower {
    private static final long SLOW_MICROS = 1_000_000;

    private final ServiceRecord driver;

    /** Open calls that have not been told of. A call that nothing happens to is in no later page. */
    private final Map<Integer, Entry> open = new LinkedHashMap<>();

    /** Calls change once more after their end, when a buffer is freed. */
    private final Set<Integer> ended = new LinkedHashSet<>();

    private @Nullable Page last;

    public Follower(ServiceRecord driver) {
        this.driver = driver;
    }

    public static Page page(RunningDevice device, ServiceRecord driver, long cursor) throws IOException {
        Page page = device.json(driver, "GET", "/history?cursor=" + cursor, Page.class);
        if (page.capacity() == 0) {
            throw new Failure("The driver of " + driver.context()
                    + " keeps no history. Start it without binder.driver.history=0.");
        }
        return page;
    }

    /** The first answer leaves out the calls that have ended already. */
    public List<TraceLine> news(RunningDevice device) throws IOException {
        Page before = last;
        Page page = page(device, driver, before == null ? 0 : before.cursor());
        last = page;
        long missed = before == null ? 0 : page.total() - before.total() - page.capacity();
        if (missed > 0) {
            // Those that were open may have ended unseen.
            open.clear();
            System.err.println(Words.plain(
                    "Missed " + Words.count(missed, "call") + " on " + page.context() + ", which came too fast."));
        }
        List<Entry> news = new ArrayList<>();
        for (Entry entry : page.entries()) {
            if (entry.call().endedAt() == null) {
                open.put(entry.call().id(), entry);
            } else if (noteEnd(entry.call().id(), page.capacity()) && before != null) {
                news.add(entry);
            }
        }
        if (before != null) {
            news.addAll(takeSlow(page.takenAt()));
        }
        return news.stream()
                .map(entry -> new TraceLine(page.context(), entry, page.takenAt()))
                .toList();
    }

    private boolean noteEnd(int id, int capacity) {
        open.remove(id);
        if (ended.size() > 2 * capacity) {
            ended.remove(ended.iterator().next());
        }
        return ended.add(id);
    }

    private List<Entry> takeSlow(long now) {
        List<Entry> slow = open.values().stream()
                .filter(entry -> now - entry.call().sentAt() >= SLOW_MICROS)
                .toList();
        slow.forEach(entry -> open.remove(entry.call().id()));
        return slow;
    }
}
