package dev.binderemu.driver.internal.insight.history;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import dev.binderemu.driver.internal.insight.failure.NoteQuotes;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls in Chrome's trace event format, which Perfetto opens: a slice on each side of a call, and a flow between. */
public final class ChromeTrace {
    private final List<Map<String, Object>> events = new ArrayList<>();
    private final Set<Map<String, Object>> names = new LinkedHashSet<>();
    private int flows;

    /** A call that is still open gets slices up to the time of its page. */
    public void add(HistoryPage page, Predicate<HistoryEntry> wanted) {
        page.entries().stream().filter(wanted).forEach(entry -> add(page, entry));
    }

    /** The JSON document, as maps and lists. */
    public Map<String, Object> document() {
        return Map.of(
                "displayTimeUnit",
                "ms",
                "traceEvents",
                Stream.concat(names.stream(), events.stream()).toList());
    }

    private void add(HistoryPage page, HistoryEntry entry) {
        CallView call = entry.call();
        long end = requireNonNullElse(call.endedAt(), page.takenAt());
        Map<String, Object> facts = facts(page.context(), entry);
        slice(call, call.from(), "binder.client", call.sentAt(), call.oneWay() ? call.sentAt() : end)
                .put("args", facts);
        CallView.Side server = call.to();
        Long deliveredAt = call.deliveredAt();
        if (server != null && deliveredAt != null) {
            slice(call, server, "binder.server", deliveredAt, end).put("args", facts);
            flows++;
            event("s", call, call.from(), "binder.flow", call.sentAt()).put("id", flows);
            event("f", call, server, "binder.flow", deliveredAt).putAll(Map.of("id", flows, "bp", "e"));
        }
    }

    private static Map<String, Object> facts(String context, HistoryEntry entry) {
        CallView call = entry.call();
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("context", context);
        facts.put("id", call.id());
        facts.put("from", Wording.process(call.from()));
        facts.put("to", Wording.process(call.to()));
        facts.put("interface", call.object() == null ? null : call.object().descriptor());
        facts.put("code", call.code());
        DecodedCall decoded = entry.decoded();
        if (decoded != null) {
            facts.put("arguments", decoded.arguments());
            facts.put("result", decoded.result());
        }
        facts.put("oneWay", call.oneWay());
        facts.put("bytes", call.bytes());
        facts.put("replyBytes", call.replyBytes());
        facts.put("outcome", call.outcome().name());
        facts.put("injected", call.injected());
        facts.put("why", entry.explanation().isEmpty() ? null : String.join(" ", entry.explanation()));
        facts.put("aboveDriver", entry.notes().isEmpty() ? null : String.join("\n", NoteQuotes.of(entry.notes())));
        facts.values().removeIf(Objects::isNull);
        return facts;
    }

    /** A flow attaches only to a slice that has a length. */
    private Map<String, Object> slice(CallView call, CallView.Side side, String category, long start, long end) {
        name("process_name", side.pid(), 0, side.process());
        name("thread_name", side.pid(), side.tid(), side.thread());
        Map<String, Object> slice = event("X", call, side, category, start);
        slice.put("dur", Math.max(1, end - start));
        return slice;
    }

    private void name(String kind, int pid, int tid, String name) {
        if (!name.isEmpty()) {
            names.add(Map.of("ph", "M", "name", kind, "pid", pid, "tid", tid, "args", Map.of("name", name)));
        }
    }

    private Map<String, Object> event(String phase, CallView call, CallView.Side side, String category, long at) {
        Map<String, Object> event = new TreeMap<>(Map.of(
                "ph",
                phase,
                "name",
                Wording.shortMethod(call),
                "cat",
                category,
                "pid",
                side.pid(),
                "tid",
                side.tid(),
                "ts",
                at));
        events.add(event);
        return event;
    }
}
