package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.protocol.internal.wire.CallNote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest failures above the driver. They are kept apart from its own, which no process's word may push out. */
public final class RecentNotes {
    private static final int KEPT = 64;

    private final Map<Likeness, Latest> latest = new LinkedHashMap<>();

    private record Likeness(int caller, @Nullable NodeLabel object, int code, int author, CallNote note) {}

    private record Latest(CallRecord call, long at, long times) {}

    public void add(CallRecord call, int author, CallNote note, long at) {
        Likeness like = new Likeness(call.caller().pid(), call.object(), call.code(), author, note);
        Latest before = latest.remove(like);
        latest.put(like, new Latest(call, at, before == null ? 1 : before.times + 1));
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }

    /** Oldest first. */
    public List<NotedCall> list() {
        List<NotedCall> calls = new ArrayList<>();
        latest.forEach((like, last) ->
                calls.add(new NotedCall(last.call.view(), like.note, like.author, last.at, last.times)));
        return calls;
    }
}
