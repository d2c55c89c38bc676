package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest failures above the driver. They are kept apart from its own, which no process's word may push out. */
public final class RecentNotes {
    private static final int KEPT = 64;
    private static final int MAX_NOTES_PER_CALL = 4;

    /** Older calls stay in history with brief notes, so that stack traces cannot fill the heap. */
    private static final int CALLS_WITH_WHOLE_NOTES = 128;

    private final Map<Likeness, Latest> latest = new LinkedHashMap<>();
    private final Deque<CallRecord> withWholeNotes = new ArrayDeque<>();
    private volatile boolean stacksShared;

    private record Likeness(int caller, @Nullable NodeLabel object, int code, AuthoredNote said) {}

    private record Latest(@Nullable CallRecord call, long at, long times) {}

    public void shareStacks(boolean withEveryone) {
        stacksShared = withEveryone;
    }

    /** Keeps a note with its call. False if the call has it already, or has enough. */
    public boolean attach(CallRecord call, AuthoredNote said) {
        List<AuthoredNote> before = call.notes();
        // The last place is for the exception, which comes after whatever led to it.
        int room = MAX_NOTES_PER_CALL - (said.note().kind().endsWith(CallNote.EXCEPTION) ? 0 : 1);
        if (before.size() >= room || before.contains(said)) {
            return false;
        }
        call.setNotes(Stream.concat(before.stream(), Stream.of(said)).toList());
        if (before.isEmpty() || !withWholeNotes.contains(call)) {
            withWholeNotes.add(call);
        }
        if (withWholeNotes.size() > CALLS_WITH_WHOLE_NOTES) {
            CallRecord old = withWholeNotes.remove();
            old.setNotes(old.notes().stream()
                    .map(whole -> new AuthoredNote(whole.author(), whole.note().brief()))
                    .toList());
        }
        return true;
    }

    /** @param call null if the note is about its author alone */
    public void add(@Nullable CallRecord call, AuthoredNote said, long at) {
        Likeness like = call == null
                ? new Likeness(0, null, 0, said)
                : new Likeness(call.caller().pid(), call.object(), call.code(), said);
        Latest before = latest.remove(like);
        latest.put(like, new Latest(call, at, before == null ? 1 : before.times + 1));
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }

    /** Where the exception in a call's reply was thrown, if its caller may know. The text names the process. */
    public @Nullable CallNote originFor(CallRecord call) {
        Identity service = call.target();
        int callerUid = call.caller().uid();
        if (service == null || !(stacksShared || callerUid == 0 || callerUid == service.uid())) {
            return null;
        }
        // The service's last word is about what it replied.
        AuthoredNote last = call.notes().get(call.notes().size() - 1);
        String stack = last.note().stack();
        return stack.isEmpty() || last.note().kind().equals(CallNote.STRICT)
                ? null
                : new CallNote(CallNote.EXCEPTION, Wording.plain(last.author().toString()), stack);
    }

    /** Oldest first. */
    public List<NotedCall> list() {
        List<NotedCall> calls = new ArrayList<>();
        latest.forEach((like, last) ->
                calls.add(new NotedCall(last.call == null ? null : last.call.view(), like.said, last.at, last.times)));
        return calls;
    }
}
