package dev.binderemu.driver.internal.insight.history;

import java.util.List;

/**
 * The calls that began or changed since a cursor, oldest first. One that changes again is in a later page too.
 *
 * @param takenAt in microseconds
 * @param cursor where the next page starts
 * @param capacity how many calls history keeps. It is 0 when history is off.
 * @param total how many calls the context has had, by which a watcher can tell how many it missed
 */
public record HistoryPage(
        String context, long takenAt, long cursor, int capacity, long total, List<HistoryEntry> entries) {

    public HistoryPage withoutStacks() {
        List<HistoryEntry> bare =
                entries.stream().map(HistoryEntry::withoutStacks).toList();
        return new HistoryPage(context, takenAt, cursor, capacity, total, bare);
    }
}
