package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.alloc.Allocator;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Return;
import java.util.List;
import java.util.Locale;

/** The debugfs file {@code stats}. */
final class StatsText {
    private final DebugfsText text;

    private StatsText(Driver driver) {
        this.text = new DebugfsText(driver.limits);
    }

    static String of(Driver driver) {
        StatsText stats = new StatsText(driver);
        stats.text.line("binder stats:");
        stats.traffic("", driver.stats);
        stats.objects(driver.stats);
        driver.processes().forEach(stats::process);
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

    private void process(BinderProcess process) {
        ThreadPool pool = process.pool;
        BufferSpace space = process.space();
        Allocator allocator = space == null ? new Allocator(0) : space.allocator;
        Allocator.Pages pages = allocator.pages();
        List<Ref> refs = process.handles.refs();
        text.line("proc %d\ncontext %s", process.pid, process.driver.context);
        text.line("  threads: %d", process.threads().size());
        text.line("  requested threads: %d+%d/%d", pool.requested(), pool.spawned(), pool.maxThreads());
        text.line("  ready threads %d", pool.idleCount());
        text.line("  free async space %d", allocator.freeOneWayBytes());
        text.line("  nodes: %d", process.nodes().size());
        text.line("  refs: %d s %d w %d", refs.size(), sum(refs, Strength.STRONG), sum(refs, Strength.WEAK));
        text.line("  buffers: %d", space == null ? 0 : space.buffers().size());
        text.line("  pages: %d:%d:%d", pages.active(), pages.reclaimable(), pages.untouched());
        text.line("  pages high watermark: %d", pages.highWatermark());
        text.line("  pending transactions: %d", pendingTransactions(process));
        traffic("  ", process.stats);
    }

    private static int sum(List<Ref> refs, Strength strength) {
        return refs.stream().mapToInt(ref -> ref.count(strength)).sum();
    }

    private static long pendingTransactions(BinderProcess process) {
        return process.todo.toList().stream()
                .filter(Transaction.class::isInstance)
                .count();
    }
}
