package dev.binderemu.cli.internal.process;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;

/** A process as the user gave it: a number is a pid, and anything else is a name that {@code ps} shows. */
public record ProcessArgument(String word) {
    /**
     * Looks for a device only if this is a name. A name means an app that has ended only if no living process has it,
     * and then it means the latest one.
     *
     * @param context decides between namesakes, such as the service managers, if only one of them has it open
     */
    public int pid(@Nullable String context) throws IOException {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException name) {
            return pidAmong(ProcessList.of(RunningDevice.locate()), context);
        }
    }

    int pidAmong(List<ListedProcess> processes, @Nullable String context) {
        List<ListedProcess> named =
                processes.stream().filter(each -> each.name().equals(word)).toList();
        if (named.isEmpty()) {
            throw new CommandFailure("No process is called '" + word + "'. 'binder ps' lists the names and pids.");
        }
        List<ListedProcess> living =
                named.stream().filter(each -> !each.ended()).toList();
        if (living.isEmpty()) {
            return named.get(named.size() - 1).pid();
        }
        List<ListedProcess> inContext = living.stream()
                .filter(each -> context != null && each.contexts().contains(context))
                .toList();
        List<ListedProcess> meant = inContext.isEmpty() ? living : inContext;
        if (meant.size() > 1) {
            String pids = meant.stream().map(each -> String.valueOf(each.pid())).collect(Collectors.joining(", "));
            throw new CommandFailure("The name '%s' is ambiguous: %d processes have it. Give one of their pids: %s."
                    .formatted(word, meant.size(), pids));
        }
        return meant.get(0).pid();
    }

    /** Lets an option or a parameter have this type. */
    public static final class Converter implements ITypeConverter<ProcessArgument> {
        @Override
        public ProcessArgument convert(String word) {
            return new ProcessArgument(word);
        }
    }
}
