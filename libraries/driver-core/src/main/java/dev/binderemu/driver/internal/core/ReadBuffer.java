package dev.binderemu.driver.internal.core;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.WritableCallRecord;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.WriteRead;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A thread's read buffer while it is being filled. */
final class ReadBuffer {
    /** Nothing is read unless the largest return would fit, whatever is next. */
    private static final int ROOM_NEEDED = Integer.BYTES + Return.BR_TRANSACTION_SEC_CTX.size();

    /** A read ends at its first transaction, so a larger buffer would only batch more of the small returns. */
    static final int MAX_BYTES = 4096;

    final BinderThread thread;
    final Syscall call;

    private final long consumedBefore;
    private final ByteBuffer bytes;

    ReadBuffer(BinderThread thread, Syscall call) {
        this.thread = thread;
        this.call = call;
        ByteBuffer struct = call.argument();
        this.consumedBefore = struct.getLong(WriteRead.READ_CONSUMED);
        long room = struct.getLong(WriteRead.READ_SIZE) - consumedBefore;
        // Linux takes a buffer that is too short for even a BR_NOOP to be endless, and writes past it.
        boolean overruns = room < (consumedBefore == 0 ? Integer.BYTES : 0);
        this.bytes =
                thread.process.driver.readBuffer.clear().limit(overruns ? MAX_BYTES : (int) Math.min(room, MAX_BYTES));
        if (consumedBefore == 0) {
            // It keeps the first place for a BR_SPAWN_LOOPER, and is the one return that is not counted.
            bytes.putInt(Return.BR_NOOP.code());
        }
    }

    boolean hasRoom() {
        return bytes.remaining() >= ROOM_NEEDED;
    }

    boolean saysNothing() {
        return consumed() == Integer.BYTES;
    }

    /** Writes a return's code, and gives the buffer for its argument. */
    ByteBuffer put(Return code) {
        count(code);
        return bytes.putInt(code.code());
    }

    /** @param failed null for a reply that answered no call */
    void putFailure(FailureCause cause, @Nullable WritableCallRecord failed) {
        put(cause.reply());
        if (failed == null) {
            call.explain(cause.sentence());
        } else {
            failed.note(true, cause.reply());
            call.explain(thread.process.driver.observer.explain(failed, requireNonNull(failed.cause())));
        }
    }

    boolean canAskForThread() {
        return consumedBefore == 0;
    }

    /** It comes first, so that the new thread starts before this one is busy with what follows. */
    void askForThread() {
        count(Return.BR_SPAWN_LOOPER);
        bytes.putInt(0, Return.BR_SPAWN_LOOPER.code());
    }

    void commit() {
        ByteBuffer struct = call.argument();
        struct.putLong(WriteRead.READ_CONSUMED, consumed());
        call.returned(struct.getLong(WriteRead.READ_BUFFER) + consumedBefore, bytes);
    }

    private long consumed() {
        return consumedBefore + bytes.position();
    }

    private void count(Return code) {
        thread.process.stats.count(code);
        thread.process.driver.stats.count(code);
    }
}
