package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The latest failures. They are kept apart from history, so that neither good calls nor repeats push one out. */
public final class RecentFailures {
    private static final int KEPT = 64;
    private static final Pattern AMOUNT = Pattern.compile("\\d+ (bytes|elements)");

    private final Map<Likeness, Latest> latest = new LinkedHashMap<>();

    private record Likeness(int pid, @Nullable NodeLabel object, int code, Class<?> cause, String detail) {}

    private record Latest(CallRecord call, FailureCause cause, long times) {}

    public void add(CallRecord call, FailureCause cause) {
        Likeness like =
                new Likeness(call.caller().pid(), call.object(), call.code(), cause.getClass(), detail(call, cause));
        Latest before = latest.remove(like);
        latest.put(like, new Latest(call, cause, before == null ? 1 : before.times + 1));
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }

    /** What tells two causes of one class apart. Amounts of bytes do not. */
    private static String detail(CallRecord call, FailureCause cause) {
        if (cause instanceof FailureCause.NoSpace full) {
            String room = String.join(" ", FailureExplanation.roomIn(call));
            return full.kind().name()
                    + SpaceShortage.of(full)
                    + AMOUNT.matcher(room).replaceAll("");
        }
        return cause.sentence();
    }

    /** Oldest first. Each is put into words when it is asked for, which needs no lock. */
    public List<Supplier<FailedCall>> list(RecentDeaths deaths) {
        return latest.values().stream()
                .<Supplier<FailedCall>>map(failed -> {
                    FailureExplanation why = FailureExplanation.of(failed.call, failed.cause, deaths);
                    return () ->
                            new FailedCall(why.call(), FailureReason.of(failed.cause), failed.times, why.forRoot());
                })
                .toList();
    }
}
