package dev.binderemu.cli.internal.trace;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Polls one context's history. It tells of each call when that ends, and once before if it takes long. */
public final class HistoryPoller {
    private static final long SLOW_MICROS = 1_000_000;

    private final ServiceRecord driver;

    /** Open calls that have not been told of. A call that nothing happens to is in no later page. */
    private final Map<Integer, HistoryEntry> open = new LinkedHashMap<>();

    /** Calls change once more after their end, when a buffer is freed. The value is how many notes were told of. */
    private final Map<Integer, Integer> ended = new LinkedHashMap<>();

    private @Nullable HistoryPage last;

    public HistoryPoller(ServiceRecord driver) {
        this.driver = driver;
    }

    public static HistoryPage page(RunningDevice device, ServiceRecord driver, long cursor) throws IOException {
        HistoryPage page = device.json(driver, "GET", "/history?payloads=true&cursor=" + cursor, HistoryPage.class);
        if (page.capacity() == 0) {
            throw new CommandFailure("The driver of " + driver.context()
                    + " keeps no history. Start it without binder.driver.history=0.");
        }
        return page;
    }

    /** The first answer leaves out the calls that have ended already. */
    public List<TraceLine> news(RunningDevice device) throws IOException {
        HistoryPage before = last;
        HistoryPage page = page(device, driver, before == null ? 0 : before.cursor());
        last = page;
        long missed = before == null ? 0 : page.total() - before.total() - page.capacity();
        if (missed > 0) {
            // Those that were open may have ended unseen.
            open.clear();
            System.err.println(Wording.plain(
                    "Missed " + Wording.count(missed, "call") + " on " + page.context() + ", which came too fast."));
        }
        List<HistoryEntry> news = new ArrayList<>();
        for (HistoryEntry entry : page.entries()) {
            if (entry.call().endedAt() == null) {
                open.put(entry.call().id(), entry);
            } else if (noteEnd(entry, page.capacity()) && before != null) {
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

    /** Whether there is news. A caller finds fault with a reply only after the call has ended. */
    private boolean noteEnd(HistoryEntry entry, int capacity) {
        int id = entry.call().id();
        open.remove(id);
        if (ended.size() > 2 * capacity) {
            ended.remove(ended.keySet().iterator().next());
        }
        Integer told = ended.put(id, entry.notes().size());
        return told == null || told < entry.notes().size();
    }

    private List<HistoryEntry> takeSlow(long now) {
        List<HistoryEntry> slow = open.values().stream()
                .filter(entry -> now - entry.call().sentAt() >= SLOW_MICROS)
                .toList();
        slow.forEach(entry -> open.remove(entry.call().id()));
        return slow;
    }
}
