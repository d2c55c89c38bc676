package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that has failed or is stuck, in sentences that are safe to print.
 *
 * @param pids the processes that it is about. Those of a deadlock are in the order of its cycle.
 * @param calls the ids of the calls in {@code context} that it is about
 */
public record Finding(
        Type type,
        String context,
        List<Integer> pids,
        List<Integer> calls,
        String headline,
        List<String> details,
        List<JavaStack> stacks) {

    /** @param frames empty if the title says why there are none */
    public record JavaStack(String title, List<String> frames) {
        String text() {
            return "    " + title + "\n"
                    + frames.stream().map(frame -> "        " + frame + "\n").collect(Collectors.joining());
        }
    }

    Finding(Type type, String context, List<Integer> pids, List<Integer> calls, String headline, List<String> details) {
        this(type, context, pids, calls, headline, details, List.of());
    }

    public enum Type {
        DEADLOCK,
        STARVED_POOL,
        FROZEN,
        SLOW_CALL,
        ONE_WAY_BACKLOG,
        FILLED_BUFFER,
        BUFFER_LEAK,
        REFERENCE_LEAK,
        DEAD,
        FAILED_CALL,
        /** A process says that a call which the driver delivered has failed, or that it has failed itself. */
        NOTED_CALL
    }

    /** Makes sentences of clauses. */
    static Finding of(Type type, String context, List<Integer> pids, String headline, Stream<String> details) {
        return new Finding(
                type,
                context,
                pids,
                List.of(),
                Wording.sentence(headline),
                details.map(Wording::sentence).toList());
    }

    Finding about(Stream<@Nullable CallView> involved) {
        return new Finding(
                type,
                context,
                pids,
                involved.filter(Objects::nonNull).map(CallView::id).toList(),
                headline,
                details);
    }

    Finding with(List<JavaStack> javaStacks) {
        return new Finding(type, context, pids, calls, headline, details, javaStacks);
    }

    String text() {
        return "[" + Wording.plain(context) + "] " + headline + "\n"
                + details.stream().map(detail -> "    " + detail + "\n").collect(Collectors.joining())
                + stacks.stream().map(JavaStack::text).collect(Collectors.joining());
    }
}
