package dev.binderemu.bench.internal;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints each table as it is measured, and at the end every ratio beside its target. */
final class Report {
    private final PrintStream out;
    private final List<String> verdicts = new ArrayList<>();

    Report(PrintStream out) {
        this.out = out;
    }

    void table(String title, Map<String, RoundResult> rows) {
        out.printf(Locale.ROOT, "%n%-38s %10s %10s %10s %14s%n", title, "p50 µs", "p99 µs", "calls/s", "CPU µs/call");
        rows.forEach((name, row) -> out.printf(
                Locale.ROOT,
                "  %-36s %,10.1f %,10.1f %,10.0f %,14.1f%n",
                name,
                row.p50(),
                row.p99(),
                row.callsPerSecond(),
                row.cpu()));
    }

    void heading(String title) {
        out.printf("%n%s%n", title);
    }

    void figure(String what, double value, String unit) {
        out.printf(Locale.ROOT, "  %-58s %,10.1f %s%n", what, value, unit);
    }

    void atMost(String what, double value, double target) {
        verdict(what, value, "at most", target, value <= target);
    }

    void atLeast(String what, double value, double target) {
        verdict(what, value, "at least", target, value >= target);
    }

    private void verdict(String what, double value, String bound, double target, boolean met) {
        verdicts.add(String.format(
                Locale.ROOT, "  %-58s %7.3f  %-8s %6.2f  %s", what, value, bound, target, met ? "met" : "MISSED"));
    }

    void targets() {
        heading("Targets");
        verdicts.forEach(out::println);
    }
}
