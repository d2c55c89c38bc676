package dev.binderemu.bench.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** A program that the benchmark started, and talks to in lines. */
final class BenchProcess {
    private final String name;
    private final Process process;
    private final BufferedReader output;
    private final Writer input;

    BenchProcess(String name, Process process) {
        this.name = name;
        this.process = process;
        this.output = process.inputReader(StandardCharsets.UTF_8);
        this.input = process.outputWriter(StandardCharsets.UTF_8);
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    String readLine() throws IOException {
        String line = output.readLine();
        if (line == null) {
            throw new IOException(name + " ended before it answered");
        }
        return line;
    }

    String readLineOrNothing() throws IOException {
        String line = output.readLine();
        return line == null ? "" : line;
    }

    /** Reads past whatever the program logs before that line. */
    void awaitLine(String wanted) throws IOException {
        String line;
        do {
            line = readLine();
        } while (!line.equals(wanted));
    }

    String ask(String line) throws IOException {
        input.write(line + "\n");
        input.flush();
        return readLine();
    }

    static long cpuNanos(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }
}
