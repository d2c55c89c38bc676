package dev.binderemu.activity.internal.report;

import dev.binderemu.activity.internal.service.ServiceView;
import dev.binderemu.activity.internal.state.AppProblem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of {@code why} that is about apps: their latest problems, and the binds that have not connected. */
public final class AppFindings {
    private static final int STACK_LINES = 12;

    private AppFindings() {}

    /** Each is a headline, and indented lines under it. */
    public static List<String> of(ActivitySnapshot state, int latestProblems) {
        Stream<String> problems = state.problems().stream()
                .skip(Math.max(0, state.problems().size() - latestProblems))
                .map(AppFindings::describe);
        Stream<String> binds = state.services().stream()
                .flatMap(service -> service.bindings().stream()
                        .filter(binding -> !binding.hasBinder())
                        .flatMap(binding -> binding.clients().stream()
                                .map(client -> unconnected(state, service, binding, client))));
        return Stream.concat(problems, binds)
                .map(finding -> "[activity] " + finding)
                .toList();
    }

    private static String describe(AppProblem problem) {
        List<String> lines = problem.detail().lines().toList();
        // A stack's head says where, and its causes say why.
        String stack = IntStream.range(0, lines.size())
                .filter(index -> index < STACK_LINES || isNearCause(lines, index))
                .mapToObj(index -> "    " + lines.get(index) + "\n")
                .collect(Collectors.joining());
        return problem.text() + (problem.times() > 1 ? " (" + problem.times() + " times)" : "") + "\n" + stack;
    }

    private static boolean isNearCause(List<String> lines, int index) {
        return lines.subList(Math.max(0, index - 3), index + 1).stream()
                .anyMatch(line -> line.startsWith("Caused by: "));
    }

    private static String unconnected(
            ActivitySnapshot state,
            ServiceView service,
            ServiceView.BindingView binding,
            ServiceView.ClientView client) {
        String reason = switch (service.state()) {
            case NOT_CREATED -> "It bound without BIND_AUTO_CREATE, and nothing has started the service.";
            case AWAITING_PROCESS -> "The service's process " + service.processName() + " is still starting.";
            case AWAITING_RESTART ->
                "The service's process died"
                        + (service.crashes() > 1 ? " and has crashed " + service.crashes() + " times" : "")
                        + ". It will be restarted in " + service.restartInMillis() + " ms.";
            case RUNNING ->
                binding.received()
                        ? "The service's onBind returned null for " + binding.intent()
                                + ", so the client got onNullBinding."
                        : "The service's onBind has not returned. Its main thread, in process " + service.pid()
                                + ", is busy or blocked.";
        };
        return "Process " + client.pid() + " (" + client.processName() + ") bound to " + service.name() + " "
                + (state.takenAtMillis() - client.sinceMillis()) + " ms ago, and is not connected.\n    " + reason
                + "\n";
    }
}
