package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.TransactionKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The debugfs files {@code state}, {@code transactions} and {@code proc/PID}. */
final class StateText {
    /** What Linux prints for a kernel address that it hides. */
    private static final String HIDDEN = "0000000000000000";

    private final DebugfsText text;
    private final long now;

    /** Whether to print what is idle too, and not only what a transaction is using. */
    private final boolean everything;

    private StateText(Driver driver, boolean everything) {
        this.now = driver.clock.nanos();
        this.everything = everything;
        this.text = new DebugfsText(driver.limits);
    }

    static String state(Driver driver) {
        StateText state = new StateText(driver, true);
        state.text.line("binder state:");
        if (!driver.deadNodes.isEmpty()) {
            state.text.line("dead nodes:");
            driver.deadNodes.toList().forEach(state::node);
        }
        driver.processes().forEach(state::process);
        return state.text.toString();
    }

    static String transactions(Driver driver) {
        StateText state = new StateText(driver, false);
        state.text.line("binder transactions:");
        driver.processes().forEach(state::process);
        return state.text.toString();
    }

    /** Null unless {@code file} is {@code proc/PID} for a living process. */
    static @Nullable String process(Driver driver, String file) {
        StateText state = new StateText(driver, true);
        for (BinderProcess process : driver.processes()) {
            if (file.equals("proc/" + process.pid)) {
                state.text.line("binder proc state:");
                state.process(process);
            }
        }
        String printed = state.text.toString();
        return printed.isEmpty() ? null : printed;
    }

    private void process(BinderProcess process) {
        text.section(
                () -> text.line("proc %d\ncontext %s", process.pid, process.driver.context),
                () -> contents(process),
                everything);
    }

    private void contents(BinderProcess process) {
        process.threads().forEach(this::thread);
        process.nodes().stream()
                .filter(node -> everything || node.hasOneWayCall())
                .forEach(this::node);
        if (everything) {
            process.handles.refs().forEach(this::ref);
        }
        BufferSpace space = process.space();
        if (space != null) {
            space.buffers().forEach(this::buffer);
        }
        process.todo.toList().forEach(work -> work("  ", work, process));
        if (!process.deliveredDeaths.isEmpty()) {
            text.line("  has delivered dead binder");
        }
        if (!process.deliveredFreezes.isEmpty()) {
            text.line("  has delivered freeze binder");
        }
    }

    private void thread(BinderThread thread) {
        int looper = thread.looper.bits();
        text.section(
                () -> text.line(
                        "  thread %d: l %02x need_return %d tr 0", thread.tid, looper, bit(thread.mustReturn())),
                () -> callsAndWork(thread),
                everything);
    }

    private void callsAndWork(BinderThread thread) {
        for (Transaction call : thread.stack) {
            String direction = call.caller() == thread ? "outgoing" : "incoming";
            transaction("    " + direction + " transaction", call, thread.process);
        }
        thread.todo.toList().forEach(work -> work("    ", work, thread.process));
    }

    /** {@code tr} is always 1: it is the reference that Linux takes in order to print the node. */
    private void node(Node node) {
        List<Ref> refs = node.refs.toList();
        text.add("  node %d: u%016x c%016x", node.id, node.pointer, node.cookie);
        text.add(" hs %d hw %d", bit(node.strong.isHeld()), bit(node.weak.isHeld()));
        text.add(" ls %d lw %d", node.strong.local(), node.weak.local());
        text.add(" is %d iw %d tr 1%s", node.strongRefs(), refs.size(), refs.isEmpty() ? "" : " proc");
        refs.forEach(ref -> text.add(" %d", ref.holder.pid));
        text.line("");
        node.waitingOneWayCalls().forEach(call -> transaction("    pending async transaction", call, node.owner));
    }

    private void ref(Ref ref) {
        text.add("  ref %d: desc %d %snode %d", ref.id, ref.handle, ref.node.isDead() ? "dead " : "", ref.node.id);
        text.line(" s %d w %d d %s", ref.count(Strength.STRONG), ref.count(Strength.WEAK), HIDDEN);
    }

    private void buffer(Buffer buffer) {
        BufferLayout layout = buffer.layout;
        text.add("  buffer %d: %x", buffer.id, buffer.offset);
        text.add(" size %d:%d:%d", layout.dataSize(), layout.offsetsSize(), layout.extraSize());
        text.line(buffer.isActive() ? " active" : " delivered");
    }

    private void work(String indent, Work work, BinderProcess viewer) {
        if (work instanceof Transaction transaction) {
            transaction(indent + work.describe(), transaction, viewer);
        } else {
            text.line("%s%s", indent, work.describe());
        }
    }

    private void transaction(String label, Transaction transaction, BinderProcess viewer) {
        BinderThread server = transaction.server();
        int toPid = transaction.isAbandoned() ? 0 : transaction.target.pid;
        text.add("%s %d: %s", label, transaction.id, HIDDEN);
        text.add(" from %d:%d", transaction.sender.pid(), transaction.senderTid);
        text.add(" to %d:%d", toPid, server == null ? 0 : server.tid);
        text.add(" code %x flags %x pri %d", transaction.code, transaction.flags, transaction.nice);
        text.add(
                " r%d elapsed %dms",
                bit(transaction.kind == TransactionKind.CALL), (now - transaction.startNanos) / 1_000_000);
        if (transaction.target == viewer) {
            place(transaction.buffer);
        }
        text.line("");
    }

    private void place(Buffer buffer) {
        if (buffer.isFreed()) {
            text.add(" buffer free");
            return;
        }
        Node node = buffer.node();
        if (node != null) {
            text.add(" node %d", node.id);
        }
        text.add(" size %d:%d offset %x", buffer.layout.dataSize(), buffer.layout.offsetsSize(), buffer.offset);
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
