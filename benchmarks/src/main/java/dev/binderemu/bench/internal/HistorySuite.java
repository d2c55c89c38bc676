package dev.binderemu.bench.internal;

import java.io.IOException;
import java.util.Map;

/** What the record of recent calls costs a call. */
final class HistorySuite {
    private HistorySuite() {}

    static void run(Lab lab, Contest contest, Report report) throws IOException {
        Device without = Device.up(lab, Map.of("BINDER_DRIVER_HISTORY", "0"));
        Contender off = Contender.binder(lab, "history off", "binder", without);
        Contender on = Contender.binder(lab, "history on, as by default", "binder", Device.up(lab, Map.of()));
        report.atMost(
                "64 B, p50, history on against off",
                contest.slowdown(off, on, "64 B, by history (fastest p50, and means)", report),
                1.1);
    }
}
