package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.inspector.internal.ScenarioServer;
import dev.binderemu.replay.internal.PlayedLine;
import dev.binderemu.replay.internal.ScenarioPlayer;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.replay.internal.script.ScenarioException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Plays each scenario on an unused driver, and prints the transcripts.")
final class ReplayCommand implements Callable<Integer> {
    @Option(names = "--rsocket", description = "Goes through a real driver service and a stock RSocket client.")
    boolean rsocket;

    @Option(names = "--check", description = "Compares with the answers in each file instead of printing.")
    boolean check;

    @Option(names = "--inspect", description = "Prints a link to step through one scenario in a browser, and waits.")
    boolean inspect;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Scenarios, as in docs/reference/scenarios.md.")
    List<Path> files = new ArrayList<>();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try {
            if (inspect) {
                return inspect();
            }
            List<Scenario> scenarios = files.stream().map(Scenario::read).toList();
            if (check) {
                return check(scenarios);
            }
            scenarios.forEach(this::print);
            return ExitCode.OK;
        } catch (ScenarioException mistake) {
            throw new CommandFailure(String.valueOf(mistake.getMessage()), mistake);
        } finally {
            out().flush();
        }
    }

    /** Serves until a signal ends the JVM. */
    private int inspect() throws IOException, InterruptedException {
        if (check || rsocket || files.size() > 1) {
            throw new ParameterException(spec.commandLine(), "--inspect takes one file, and no other option");
        }
        try (ScenarioServer server = ScenarioServer.start(files.get(0))) {
            out().println(server.link());
            System.err.println("Open it within 10 minutes. Reload the page after an edit. Ctrl-C stops it.");
            Thread.currentThread().join();
            return ExitCode.OK;
        }
    }

    private void print(Scenario scenario) {
        try (ScenarioPlayer player = player(scenario)) {
            player.forEachRemaining(played -> out().print(played.transcript()));
        }
    }

    private int check(List<Scenario> scenarios) {
        for (Scenario scenario : scenarios) {
            if (scenario.lines().stream().allMatch(line -> line.step() == null)) {
                throw new CommandFailure(scenario.name() + ": the file has no steps, so there is nothing to check");
            }
        }
        long matching = scenarios.stream().filter(this::matches).count();
        out().println(matching + " of " + scenarios.size() + " transcripts match.");
        return matching == scenarios.size() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** Only a file's first difference is shown, as the later ones usually follow from it. */
    private boolean matches(Scenario scenario) {
        try (ScenarioPlayer player = player(scenario)) {
            while (player.hasNext()) {
                PlayedLine played = player.next();
                Optional<String> difference = played.difference();
                if (difference.isPresent()) {
                    out().println(scenario.name() + ":" + played.line().number() + ": differs: " + difference.get());
                    return false;
                }
            }
            return true;
        }
    }

    private ScenarioPlayer player(Scenario scenario) {
        return new ScenarioPlayer(scenario, rsocket ? ReplayBackend.rsocket() : ReplayBackend.direct());
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
