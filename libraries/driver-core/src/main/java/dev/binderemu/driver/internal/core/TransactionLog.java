package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The last 32 sends, for debugfs. */
final class TransactionLog {
    private static final int CAPACITY = 32;

    private final Queue<Entry> entries = new ArrayDeque<>(CAPACITY);

    /** One send. What it did not get far enough to learn stays 0. */
    static final class Entry {
        final int id;

        private final TransactionKind kind;
        private final int fromPid;
        private final int fromTid;
        private final TransactionData data;
        private int node;
        private int toPid;
        private int toTid;
        private @Nullable FailureCause cause;

        Entry(int id, TransactionKind kind, BinderThread from, TransactionData data) {
            this.id = id;
            this.kind = kind;
            this.fromPid = from.process.pid;
            this.fromTid = from.tid;
            this.data = data;
        }

        void resolved(Node target) {
            node = target.id;
        }

        void routed(Route route) {
            toPid = route.process().pid;
            toTid = route.thread() == null ? 0 : route.thread().tid;
        }

        void failed(FailureCause why) {
            cause = why;
        }

        private void print(DebugfsText text, String context) {
            String type = switch (kind) {
                case CALL -> "call ";
                case ONE_WAY -> "async";
                case REPLY -> "reply";
            };
            text.add("%d: %s from %d:%d to %d:%d", id, type, fromPid, fromTid, toPid, toTid);
            text.add(" context %s node %d handle %d", context, node, data.handle());
            text.add(" size %d:%d", (int) data.dataSize(), (int) data.offsetsSize());
            int reply = cause == null ? 0 : cause.reply().code();
            text.line(
                    " ret %d/%d l=0", reply, cause == null ? 0 : -cause.errno().number());
        }
    }

    void add(Entry entry) {
        if (entries.size() == CAPACITY) {
            entries.remove();
        }
        entries.add(entry);
    }

    String text(Driver driver) {
        DebugfsText text = new DebugfsText(driver.limits);
        entries.forEach(entry -> entry.print(text, driver.context));
        return text.toString();
    }
}
