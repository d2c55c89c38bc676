package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.alloc.Allocator;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Return;
import java.util.Locale;

/** The debugfs file {@code stats}. */
final class StatsText {
    private final DebugfsText text;

    private StatsText(DebugfsSource driver) {
        this.text = new DebugfsText(driver.limits());
    }

    static String of(DebugfsSource driver) {
        StatsText stats = new StatsText(driver);
        stats.text.line("binder stats:");
        stats.traffic("", driver.stats());
        stats.objects(driver.stats());
        driver.processStats().forEach(process -> stats.process(process, driver.context()));
        return stats.text.toString();
    }

    private void traffic(String indent, Stats stats) {
        for (Command command : Command.values()) {
            counter(indent + command, stats.total(command));
        }
        for (Return sent : Return.values()) {
            counter(indent + sent, stats.total(sent));
        }
    }

    private void counter(String label, long total) {
        if (total != 0) {
            text.line("%s: %d", label, total);
        }
    }

    private void objects(Stats stats) {
        for (Stats.Counted kind : Stats.Counted.values()) {
            if (stats.total(kind) != 0) {
                String name = kind.name().toLowerCase(Locale.ROOT);
                text.line("%s: active %d total %d", name, stats.active(kind), stats.total(kind));
            }
        }
    }

    private void process(ProcessStats process, String context) {
        ProcessStats.ThreadCounts threads = process.threads();
        ProcessStats.RefCounts refs = process.refs();
        Allocator.Pages pages = process.space().pages();
        text.line("proc %d\ncontext %s", process.pid(), context);
        text.line("  threads: %d", threads.known());
        text.line("  requested threads: %d+%d/%d", threads.requested(), threads.spawned(), threads.maxSpawned());
        text.line("  ready threads %d", threads.ready());
        text.line("  free async space %d", process.space().freeOneWayBytes());
        text.line("  nodes: %d", process.nodes());
        text.line("  refs: %d s %d w %d", refs.handles(), refs.strong(), refs.weak());
        text.line("  buffers: %d", process.space().buffers());
        text.line("  pages: %d:%d:%d", pages.active(), pages.reclaimable(), pages.untouched());
        text.line("  pages high watermark: %d", pages.highWatermark());
        text.line("  pending transactions: %d", process.pendingTransactions());
        traffic("  ", process.traffic());
    }
}
