package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.debugfs.StateEntries.BufferEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.NodeEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.ProcessEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.RefEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.ThreadEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.TransactionEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.WorkEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The debugfs files {@code state}, {@code transactions} and {@code proc/PID}. */
final class StateText {
    /** What Linux prints for a kernel address that it hides. */
    private static final String HIDDEN = "0000000000000000";

    private final DebugfsText text;
    private final String context;

    /** Whether to print what is idle too, and not only what a transaction is using. */
    private final boolean everything;

    private StateText(DebugfsSource driver, boolean everything) {
        this.context = driver.context();
        this.everything = everything;
        this.text = new DebugfsText(driver.limits());
    }

    static String state(DebugfsSource driver) {
        StateText state = new StateText(driver, true);
        state.text.line("binder state:");
        Iterable<NodeEntry> deadNodes = driver.deadNodes();
        if (deadNodes.iterator().hasNext()) {
            state.text.line("dead nodes:");
            deadNodes.forEach(state::node);
        }
        driver.processes().forEach(state::process);
        return state.text.toString();
    }

    static String transactions(DebugfsSource driver) {
        StateText state = new StateText(driver, false);
        state.text.line("binder transactions:");
        driver.processes().forEach(state::process);
        return state.text.toString();
    }

    /** Null unless {@code file} is {@code proc/PID} for a living process. */
    static @Nullable String process(DebugfsSource driver, String file) {
        StateText state = new StateText(driver, true);
        for (ProcessEntry process : driver.processes()) {
            if (file.equals("proc/" + process.pid())) {
                state.text.line("binder proc state:");
                state.process(process);
            }
        }
        String printed = state.text.toString();
        return printed.isEmpty() ? null : printed;
    }

    private void process(ProcessEntry process) {
        text.section(
                () -> text.line("proc %d\ncontext %s", process.pid(), context), () -> contents(process), everything);
    }

    private void contents(ProcessEntry process) {
        process.threads().forEach(this::thread);
        for (NodeEntry node : process.nodes()) {
            if (everything || node.hasOneWayCall()) {
                node(node);
            }
        }
        if (everything) {
            process.refs().forEach(this::ref);
        }
        process.buffers().forEach(this::buffer);
        process.todo().forEach(work -> work("  ", work));
        if (process.hasDeliveredDeath()) {
            text.line("  has delivered dead binder");
        }
        if (process.hasDeliveredFreeze()) {
            text.line("  has delivered freeze binder");
        }
    }

    private void thread(ThreadEntry thread) {
        text.section(
                () -> text.line(
                        "  thread %d: l %02x need_return %d tr 0",
                        thread.tid(), thread.looper(), bit(thread.mustReturn())),
                () -> callsAndWork(thread),
                everything);
    }

    private void callsAndWork(ThreadEntry thread) {
        thread.stack().forEach(call -> work("    ", call));
        thread.todo().forEach(work -> work("    ", work));
    }

    /** {@code tr} is always 1: it is the reference that Linux takes in order to print the node. */
    private void node(NodeEntry node) {
        List<Integer> holders = node.holders();
        text.add("  node %d: u%016x c%016x", node.id(), node.pointer(), node.cookie());
        text.add(" hs %d hw %d", bit(node.strong().held()), bit(node.weak().held()));
        text.add(" ls %d lw %d", node.strong().local(), node.weak().local());
        text.add(" is %d iw %d tr 1%s", node.strongRefs(), holders.size(), holders.isEmpty() ? "" : " proc");
        holders.forEach(pid -> text.add(" %d", pid));
        text.line("");
        node.waitingCalls().forEach(call -> work("    ", call));
    }

    private void ref(RefEntry ref) {
        text.add("  ref %d: desc %d %snode %d", ref.id(), ref.handle(), ref.dead() ? "dead " : "", ref.node());
        text.line(" s %d w %d d %s", ref.strong(), ref.weak(), HIDDEN);
    }

    private void buffer(BufferEntry buffer) {
        text.add("  buffer %d: %x", buffer.id(), buffer.offset());
        text.add(" size %d:%d:%d", buffer.dataSize(), buffer.offsetsSize(), buffer.extraSize());
        text.line(buffer.active() ? " active" : " delivered");
    }

    private void work(String indent, WorkEntry work) {
        TransactionEntry transaction = work.transaction();
        if (transaction != null) {
            transaction(indent + work.label(), transaction);
        } else {
            text.line("%s%s", indent, work.label());
        }
    }

    private void transaction(String label, TransactionEntry transaction) {
        text.add("%s %d: %s", label, transaction.id(), HIDDEN);
        text.add(" from %d:%d", transaction.fromPid(), transaction.fromTid());
        text.add(" to %d:%d", transaction.toPid(), transaction.toTid());
        text.add(" code %x flags %x pri %d", transaction.code(), transaction.flags(), transaction.nice());
        text.add(" r%d elapsed %dms", bit(transaction.needsReply()), transaction.elapsedNanos() / 1_000_000);
        BufferEntry buffer = transaction.buffer();
        if (buffer != null) {
            place(buffer);
        }
        text.line("");
    }

    private void place(BufferEntry buffer) {
        if (buffer.freed()) {
            text.add(" buffer free");
            return;
        }
        Integer node = buffer.node();
        if (node != null) {
            text.add(" node %d", node);
        }
        text.add(" size %d:%d offset %x", buffer.dataSize(), buffer.offsetsSize(), buffer.offset());
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
