package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.trace.HistoryPoller;
import dev.binderemu.cli.internal.trace.TraceLine;
import dev.binderemu.driver.internal.insight.history.ChromeTrace;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

@Command(
        name = "trace",
        description = "Follows calls as they happen, or writes the recent ones as a trace for Perfetto.")
final class TraceCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 200;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the recent calls as Chrome trace JSON, and ends.")
    @Nullable
    Path output;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = PositiveCount.class,
            description = "Stops following after this many calls.")
    @Nullable
    Integer count;

    @Option(names = "--aidl", paramLabel = "PATH", description = "Runs 'describe' on this .aidl file or folder first.")
    List<Path> aidl = new ArrayList<>();

    @Mixin
    ContextsOption contexts = new ContextsOption();

    @Mixin
    CallFilter filter = new CallFilter();

    @Override
    public Integer call() throws IOException, InterruptedException {
        filter.findProcess(contexts.name);
        if (!aidl.isEmpty()) {
            RunningDevice device = RunningDevice.locate();
            DescribeCommand.supply(aidl, device, contexts.drivers(device));
        }
        if (output == null) {
            follow();
        } else {
            write(output);
        }
        return 0;
    }

    private void write(Path file) throws IOException {
        RunningDevice device = RunningDevice.locate();
        ChromeTrace trace = new ChromeTrace();
        long calls = 0;
        for (ServiceRecord driver : contexts.drivers(device)) {
            HistoryPage page = HistoryPoller.page(device, driver, 0);
            trace.add(page, filter);
            calls += page.entries().stream().filter(filter).count();
        }
        Files.write(file, JsonMapper.shared().writeValueAsBytes(trace.document()));
        System.err.println("Wrote " + Wording.count(calls, "call") + " to " + file + ". Open it in Perfetto.");
    }

    /** Ends also when nobody reads the output any more. */
    private void follow() throws IOException, InterruptedException {
        Map<ServiceRecord, HistoryPoller> pollers = new HashMap<>();
        poll(pollers);
        System.err.println("Following calls. Times are in UTC, and Ctrl-C stops.");
        long left = count == null ? Long.MAX_VALUE : count;
        while (left > 0 && !System.out.checkError()) {
            Thread.sleep(POLL_MILLIS);
            List<TraceLine> lines = poll(pollers).stream().limit(left).toList();
            System.out.print(lines.stream().map(TraceLine::text).collect(Collectors.joining()));
            left -= lines.size();
        }
    }

    /** Contexts come and go meanwhile. */
    private List<TraceLine> poll(Map<ServiceRecord, HistoryPoller> pollers) throws IOException {
        RunningDevice device = RunningDevice.locate();
        List<ServiceRecord> drivers = contexts.drivers(device);
        pollers.keySet().retainAll(drivers);
        List<TraceLine> lines = new ArrayList<>();
        for (ServiceRecord driver : drivers) {
            lines.addAll(pollers.computeIfAbsent(driver, HistoryPoller::new).news(device));
        }
        return lines.stream()
                .filter(line -> filter.test(line.entry()))
                .sorted(Comparator.comparingLong(TraceLine::at))
                .toList();
    }
}
