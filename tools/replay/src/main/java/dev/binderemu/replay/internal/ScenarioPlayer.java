package dev.binderemu.replay.internal;

import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Line;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.replay.internal.script.ScenarioException;
import dev.binderemu.replay.internal.script.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Plays a scenario one line at a time. Between lines the driver is at rest, and may be looked at. */
public final class ScenarioPlayer implements Iterator<PlayedLine>, AutoCloseable {
    private final Scenario scenario;
    private final Iterator<Line> lines;
    private final ReplayBackend backend;
    private final Map<Integer, ScenarioProcess> processes = new HashMap<>();

    /** The calls that have not been printed yet, by rising thread id. */
    private final Map<Integer, PendingCall> calls = new TreeMap<>();

    /** Takes over the back end, and closes it with itself. */
    public ScenarioPlayer(Scenario scenario, ReplayBackend backend) {
        this.scenario = scenario;
        this.lines = scenario.lines().iterator();
        this.backend = backend;
    }

    public DriverHost host() {
        return backend.host();
    }

    @Override
    public boolean hasNext() {
        return lines.hasNext();
    }

    /** @throws ScenarioException if the step cannot be taken, such as by a thread that is asleep */
    @Override
    public PlayedLine next() {
        Line line = lines.next();
        Step step = line.step();
        if (step == null) {
            return new PlayedLine(line, List.of(), List.of());
        }
        if (step instanceof Step.Debugfs debugfs) {
            return new PlayedLine(line, debugfs(debugfs.file()), List.of());
        }
        try {
            take(step);
        } catch (UnplayableStepException e) {
            throw new ScenarioException(scenario.name(), line.number(), String.valueOf(e.getMessage()));
        }
        awaitWoken();
        return report(line);
    }

    private List<String> debugfs(String file) {
        return host().withDriver(driver -> Optional.ofNullable(driver.debugfs(file)))
                .map(text -> text.lines().map(line -> "  | " + line).toList())
                .orElse(List.of("  " + Errno.ENOENT));
    }

    private void take(Step step) {
        if (step instanceof Step.Call call) {
            if (calls.containsKey(call.tid())) {
                throw new UnplayableStepException(
                        "thread " + call.tid() + " is asleep; wake or interrupt it, or use another");
            }
            ScenarioProcess process =
                    processes.computeIfAbsent(Step.pidOf(call.tid()), pid -> new ScenarioProcess(pid, backend));
            calls.put(call.tid(), process.start(call.tid(), call.action()));
        } else if (step instanceof Step.Interrupt signal && calls.containsKey(signal.tid())) {
            calls.computeIfPresent(signal.tid(), (tid, call) -> call.interrupt());
        } else if (step instanceof Step.Kill kill) {
            calls.keySet().removeIf(tid -> Step.pidOf(tid) == kill.pid());
            Optional.ofNullable(processes.remove(kill.pid())).ifPresent(process -> kill(kill.pid(), process));
        }
    }

    /** Tells the driver how the process ends, as the zygote does, so that explanations can say it. */
    private void kill(int pid, ScenarioProcess process) {
        host().withDriver(driver -> {
            host().insight().told(pid, ProcessEnding.KILLED, 0);
            return driver;
        });
        process.kill();
    }

    /** The step has been served. A connection's ping is answered after every response that it was owed by then. */
    private void awaitWoken() {
        calls.values().stream()
                .filter(call -> !call.hasReturned())
                .map(PendingCall::file)
                .distinct()
                .map(DeviceFile::ping)
                .toList()
                .forEach(DeviceFile::await);
    }

    private PlayedLine report(Line line) {
        List<String> answer = new ArrayList<>();
        List<String> explanations = new ArrayList<>();
        for (PendingCall call : List.copyOf(calls.values())) {
            if (call.hasReturned()) {
                calls.remove(call.tid());
                answer.addAll(call.print());
                call.explanation().ifPresent(explanations::add);
            }
        }
        if (line.step() instanceof Step.Call own && calls.containsKey(own.tid())) {
            answer.add("  " + own.tid() + " sleeps");
        }
        return new PlayedLine(line, answer, explanations);
    }

    @Override
    public void close() {
        try (backend) {
            processes.values().forEach(ScenarioProcess::kill);
        }
    }
}
