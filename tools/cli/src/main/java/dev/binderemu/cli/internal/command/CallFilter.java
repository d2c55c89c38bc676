package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.process.ProcessArgument;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose calls. A call must meet all that are given. */
final class CallFilter implements Predicate<HistoryEntry> {
    @Option(
            names = "--pid",
            paramLabel = "PID",
            converter = ProcessArgument.Converter.class,
            description = "Only calls from or to the process with this pid or name.")
    @Nullable
    ProcessArgument process;

    @Option(names = "--uid", paramLabel = "UID", description = "Only calls from or to this uid.")
    @Nullable
    Integer uid;

    @Option(names = "--service", paramLabel = "NAME", description = "Only calls to this service.")
    @Nullable
    String service;

    @Option(names = "--method", paramLabel = "TEXT", description = "Only calls whose INTERFACE.METHOD contains this.")
    @Nullable
    String method;

    @Option(names = "--code", paramLabel = "CODE", description = "Only calls with this transaction code.")
    @Nullable
    Integer code;

    @Option(names = "--failed", description = "Only calls that the driver failed.")
    boolean failed;

    @Option(
            names = "--failed-above-driver",
            description = "Only calls that went wrong in a process, as when a service threw.")
    boolean failedAboveDriver;

    @Option(names = "--slower-than", paramLabel = "MS", description = "Only calls that took longer, or have not ended.")
    @Nullable
    Integer slowerThanMillis;

    private @Nullable Integer pid;

    /** Settles which process {@code --pid} means. This comes before the first test. */
    void findProcess(@Nullable String context) throws IOException {
        pid = process == null ? null : process.pid(context);
    }

    @Override
    public boolean test(HistoryEntry entry) {
        CallView call = entry.call();
        List<CallView.Side> sides =
                Stream.of(call.from(), call.to()).filter(Objects::nonNull).toList();
        Long endedAt = call.endedAt();
        return (pid == null || sides.stream().map(CallView.Side::pid).anyMatch(pid::equals))
                && (uid == null || sides.stream().map(CallView.Side::uid).anyMatch(uid::equals))
                && (service == null
                        || (call.object() != null && call.object().services().contains(service)))
                && (method == null || Wording.method(call).contains(method))
                && (code == null || code == call.code())
                && (!failed || call.outcome() == CallView.Outcome.FAILED)
                && (!failedAboveDriver || !entry.notes().isEmpty())
                && (slowerThanMillis == null || endedAt == null || endedAt - call.sentAt() > 1000L * slowerThanMillis);
    }
}
