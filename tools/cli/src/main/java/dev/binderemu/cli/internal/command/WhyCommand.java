package dev.binderemu.cli.internal.command;

import dev.binderemu.activity.internal.report.AppFindings;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.AppsQuery;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@Command(name = "why", description = "Explains the latest failed calls, and what is stuck now.")
final class WhyCommand implements Callable<Integer> {
    @Mixin
    ContextsOption contexts = new ContextsOption();

    @Option(
            names = "--last",
            paramLabel = "N",
            converter = PositiveCount.class,
            description = "How many failures to explain (default: ${DEFAULT-VALUE}).")
    int last = WhyReport.USUAL_FAILURES;

    @Option(names = "--json", description = "Prints the same as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunningDevice device = RunningDevice.locate();
        AppsQuery query = new AppsQuery(device);
        List<ContextEvidence> evidence = new ArrayList<>();
        for (ServiceRecord driver : contexts.drivers(device)) {
            evidence.add(device.json(driver, "GET", "/evidence", ContextEvidence.class));
        }
        WhyReport why = WhyReport.of(evidence, last);
        List<String> apps =
                query.result().map(state -> AppFindings.of(state, last)).orElse(List.of());
        if (json) {
            ObjectNode report = JsonMapper.shared().valueToTree(why);
            apps.forEach(report.putArray("apps")::add);
            System.out.println(report);
        } else {
            System.out.print(why.text() + (apps.isEmpty() ? "" : "\nApps:\n\n" + String.join("\n", apps)));
        }
        return 0;
    }
}
