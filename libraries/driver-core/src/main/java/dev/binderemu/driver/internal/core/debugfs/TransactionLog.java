package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The last 32 sends, for debugfs. */
public final class TransactionLog {
    private static final int CAPACITY = 32;

    private final Queue<Entry> entries = new ArrayDeque<>(CAPACITY);

    /** One send. What it did not get far enough to learn stays 0. */
    public static final class Entry {
        private final int id;
        private final TransactionKind kind;
        private final int fromPid;
        private final int fromTid;
        private final TransactionData data;
        private int node;
        private int toPid;
        private int toTid;
        private @Nullable FailureCause cause;

        public Entry(int id, TransactionKind kind, int fromPid, int fromTid, TransactionData data) {
            this.id = id;
            this.kind = kind;
            this.fromPid = fromPid;
            this.fromTid = fromTid;
            this.data = data;
        }

        public int id() {
            return id;
        }

        public void resolved(int nodeId) {
            node = nodeId;
        }

        /** @param tid 0 if any thread may take it */
        public void routed(int pid, int tid) {
            toPid = pid;
            toTid = tid;
        }

        public void failed(FailureCause why) {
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

    public void add(Entry entry) {
        if (entries.size() == CAPACITY) {
            entries.remove();
        }
        entries.add(entry);
    }

    String text(DebugfsSource driver) {
        DebugfsText text = new DebugfsText(driver.limits());
        entries.forEach(entry -> entry.print(text, driver.context()));
        return text.toString();
    }
}
