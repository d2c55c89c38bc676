package dev.binderemu.bench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code binder exec} costs a C program: its calls, its start, and the system calls that are not Binder's. */
record ExecSuite(Workspace workspace, RoundRunner runner, Report report) {
    void run() throws IOException, InterruptedException {
        Path program = compile();
        if (program == null) {
            System.err.println("  no C compiler as 'cc', so native programs are left out");
            return;
        }
        BenchDevice device = BenchDevice.up(workspace, Map.of());
        String said = workspace
                .binder(device.home(), Map.of(), "exec", "--", "sh", "-c", "echo ready")
                .readLineOrNothing();
        if (said.isEmpty()) {
            List<String> log = Files.readAllLines(device.home().resolve("bench.log"));
            System.err.println("  native programs are left out. " + log.get(log.size() - 1));
            return;
        }
        calls(device, program);
        startUp(device, program);
        unrelatedCalls(device, program);
    }

    private @Nullable Path compile() throws IOException, InterruptedException {
        Path folder = workspace.newFolder();
        for (String name : List.of("ipc.h", "ipc.c", "caller.c")) {
            try (InputStream source = Objects.requireNonNull(ExecSuite.class.getResourceAsStream("/native/" + name))) {
                Files.copy(source, folder.resolve(name));
            }
        }
        Process compiler;
        try {
            compiler = new ProcessBuilder("cc", "-O2", "-o", "caller", "caller.c", "ipc.c")
                    .directory(folder.toFile())
                    .inheritIO()
                    .start();
        } catch (IOException e) {
            return null;
        }
        return compiler.waitFor() == 0 ? folder.resolve("caller") : null;
    }

    private void calls(BenchDevice device, Path program) throws IOException {
        List<RunningEcho> contenders = List.of(
                RunningEcho.nativeCaller(workspace, device, program),
                RunningEcho.direct(workspace, RunningEcho.GRPC, "grpc"));
        Map<String, RoundResult> rows = Objects.requireNonNull(
                runner.run(contenders, List.of(CallPattern.SMALL)).get(CallPattern.SMALL));
        report.table(CallPattern.SMALL.title(), rows);
        double ours = Objects.requireNonNull(rows.get(RunningEcho.NATIVE)).p50();
        report.atMost(
                "From C, 64 B, p50, against gRPC",
                ours / Objects.requireNonNull(rows.get(RunningEcho.GRPC)).p50(),
                1.0);
    }

    private void startUp(BenchDevice device, Path program) throws IOException {
        List<Long> nanos = new ArrayList<>();
        for (int round = 0; round < runner.rounds(); round++) {
            long start = System.nanoTime();
            BenchProcess launcher = workspace.binder(device.home(), Map.of(), "exec", "--", program.toString(), "ping");
            launcher.readLine();
            nanos.add(System.nanoTime() - start);
            launcher.stop();
        }
        report.heading("Starting a native program");
        report.figure(
                "From 'binder exec' to the reply to its first call",
                RoundResult.median(nanos, each -> each / 1e6),
                "ms");
    }

    private void unrelatedCalls(BenchDevice device, Path program) throws IOException {
        BenchProcess alone =
                workspace.start("caller", new ProcessBuilder(program.toString(), "unrelated"), device.home());
        BenchProcess launched =
                workspace.binder(device.home(), Map.of(), "exec", "--", program.toString(), "unrelated", "with-device");
        report.heading("System calls that are not about the device");
        for (String call : List.of("getppid", "open-read-only", "open-read-write", "poll")) {
            report.figure(call + ", alone", medianNanos(alone, call), "ns");
            report.figure(call + ", under 'binder exec'", medianNanos(launched, call), "ns");
        }
    }

    private double medianNanos(BenchProcess caller, String call) throws IOException {
        List<String> rounds = new ArrayList<>();
        for (int round = 0; round < runner.rounds(); round++) {
            rounds.add(caller.ask(call + " " + runner.roundMillis()));
        }
        return RoundResult.median(rounds, Double::parseDouble);
    }
}
