package dev.binderemu.cli.internal.command;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.binderemu.activity.internal.report.ActivitySnapshot;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.TextTable;
import dev.binderemu.cli.internal.apps.AppsQuery;
import dev.binderemu.cli.internal.process.InstalledAppProcess;
import dev.binderemu.cli.internal.process.ListedProcess;
import dev.binderemu.cli.internal.process.ProcessList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /** One object of the JSON array. */
    record Entry(
            @JsonUnwrapped ListedProcess process,
            @JsonUnwrapped InstalledAppProcess app) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunningDevice device = RunningDevice.locate();
        AppsQuery query = new AppsQuery(device);
        List<ListedProcess> processes = ProcessList.of(device);
        Optional<ActivitySnapshot> apps = query.result();
        List<Entry> entries = processes.stream()
                .filter(process -> all || !process.ended())
                .map(process -> new Entry(
                        process,
                        apps.map(state -> InstalledAppProcess.of(process.pid(), state))
                                .orElse(InstalledAppProcess.NONE)))
                .toList();
        System.out.print(
                json ? JsonMapper.shared().writeValueAsString(entries) + "\n" : table(entries) + bindings(entries));
        return 0;
    }

    /** Scripts count the fields, so the packages get a column only while an installed app runs. */
    private static String table(List<Entry> entries) {
        boolean packages = entries.stream().anyMatch(entry -> entry.app.packageName() != null);
        List<String> headings =
                new ArrayList<>(List.of("PID", "UID", "KIND", "STATE", "HOST-PID", "CONTEXTS", "TRANSPORT"));
        headings.addAll(packages ? List.of("PACKAGE", "NAME") : List.of("NAME"));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        for (Entry entry : entries) {
            ListedProcess process = entry.process;
            List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                    process.pid(),
                    process.uid(),
                    process.kind(),
                    process.state() + (process.exitStatus() == null ? "" : "(" + process.exitStatus() + ")"),
                    process.hostPid(),
                    list(process.contexts()),
                    list(process.transports())));
            if (packages) {
                cells.add(entry.app.packageName());
            }
            cells.add(process.name());
            table.row(cells.toArray());
        }
        return table.toString();
    }

    private static String bindings(List<Entry> entries) {
        if (entries.stream().allMatch(entry -> entry.app.bindings().isEmpty())) {
            return "";
        }
        TextTable table = new TextTable("CLIENT", "BINDING", "SERVER", "SERVICE");
        for (Entry entry : entries) {
            for (InstalledAppProcess.BoundService bound : entry.app.bindings()) {
                table.row(
                        entry.process.pid(), bound.connected() ? "connected" : "waiting", bound.pid(), bound.service());
            }
        }
        return "\n" + table;
    }

    private static @Nullable String list(List<String> values) {
        return values.isEmpty() ? null : String.join(",", values);
    }
}
