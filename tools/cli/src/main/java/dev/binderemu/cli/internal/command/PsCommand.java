package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.TextTable;
import dev.binderemu.cli.internal.process.ListedProcess;
import dev.binderemu.cli.internal.process.ProcessList;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

@Command(name = "ps", description = "Lists the zygote's apps, and every other process that has a driver open.")
final class PsCommand implements Callable<Integer> {
    @Option(names = "--all", description = "Also lists the apps that ended last, with their exit status.")
    boolean all;

    @Option(names = "--json", description = "Prints the same as a JSON array.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        List<ListedProcess> processes = ProcessList.of(RunningDevice.locate()).stream()
                .filter(process -> all || !process.ended())
                .toList();
        System.out.print(json ? JsonMapper.shared().writeValueAsString(processes) + "\n" : table(processes));
        return 0;
    }

    private static String table(List<ListedProcess> processes) {
        TextTable table = new TextTable("PID", "UID", "KIND", "STATE", "HOST-PID", "CONTEXTS", "TRANSPORT", "NAME");
        for (ListedProcess process : processes) {
            table.row(
                    process.pid(),
                    process.uid(),
                    process.kind(),
                    process.state() + (process.exitStatus() == null ? "" : "(" + process.exitStatus() + ")"),
                    process.hostPid(),
                    list(process.contexts()),
                    list(process.transports()),
                    process.name());
        }
        return table.toString();
    }

    private static @Nullable String list(List<String> values) {
        return values.isEmpty() ? null : String.join(",", values);
    }
}
