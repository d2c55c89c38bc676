package dev.binderemu.driver.internal.insight.history;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.DriverAccess;
import dev.binderemu.driver.internal.insight.decode.CallDecoder;
import dev.binderemu.driver.internal.insight.decode.DecodedCall;
import dev.binderemu.driver.internal.insight.decode.Payload;
import dev.binderemu.driver.internal.insight.decode.SignatureLibrary;
import dev.binderemu.driver.internal.insight.failure.FailureExplanation;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.note.CallNote;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A ring of the latest calls. A slot is made once and then reused, so recording a call seldom allocates. Watchers
 * poll with a cursor and are never waited for: one that is too slow misses calls.
 */
public final class CallHistory {
    public static final int DEFAULT_CAPACITY = 4096;
    public static final int MAX_CAPACITY = 1 << 20;

    /** How much of a payload is shown in hexadecimal. At least as much is kept. */
    private static final int HEAD_BYTES = 256;

    /** How much of a payload is kept for decoding, unless a full ring would then take more than the next. */
    private static final int MAX_HEAD_BYTES = 2048;

    private static final int MAX_RING_BYTES = 64 << 20;

    /** How many slots a watcher looks at before it lets calls in again. */
    private static final int SLOTS_PER_ENTRY = 64;

    private final @Nullable Slot[] ring;
    private final int headBytes;
    private final SignatureLibrary signatures = new SignatureLibrary();
    private int next;
    private long revision;

    private static final class Slot {
        final Head request = new Head();
        final Head reply = new Head();
        CallRecord call;
        long revision;

        Slot(CallRecord call) {
            this.call = call;
        }
    }

    /** The first bytes of a payload. */
    private static final class Head {
        byte[] bytes = new byte[HEAD_BYTES];
        long size;
        boolean isStatus;

        /** Negative if nothing was kept. */
        int length = -1;

        void keep(TransactionData data, Syscall sender, int most) {
            int wanted = data.dataSize() < 0 ? HEAD_BYTES : (int) Math.min(data.dataSize(), most);
            ByteBuffer source = sender.memory(data.buffer(), wanted);
            if (source != null) {
                if (wanted > bytes.length) {
                    bytes = new byte[Math.min(most, 2 * Integer.highestOneBit(wanted))];
                }
                source.get(0, bytes, 0, wanted);
                size = data.dataSize();
                isStatus = data.has(TransactionData.TF_STATUS_CODE);
                length = wanted;
            }
        }

        @Nullable
        String hex() {
            return length < 0 ? null : HexFormat.of().formatHex(bytes, 0, Math.min(length, HEAD_BYTES));
        }

        @Nullable
        Payload copy() {
            return length < 0 || isStatus ? null : new Payload(Arrays.copyOf(bytes, length), size);
        }
    }

    public CallHistory(int capacity) {
        if (capacity < 0 || capacity > MAX_CAPACITY) {
            throw new IllegalArgumentException("History keeps 0 to " + MAX_CAPACITY + " calls, not " + capacity + ".");
        }
        ring = new Slot[capacity];
        headBytes = Math.max(HEAD_BYTES, Math.min(MAX_HEAD_BYTES, MAX_RING_BYTES / 2 / Math.max(1, capacity)));
    }

    public SignatureLibrary signatures() {
        return signatures;
    }

    public int capacity() {
        return ring.length;
    }

    /** The room that the slots have taken for payloads. It grows with the largest payloads, up to the ring's limit. */
    public long payloadBytes() {
        return Arrays.stream(ring)
                .mapToLong(slot -> slot == null ? 0 : slot.request.bytes.length + slot.reply.bytes.length)
                .sum();
    }

    public long revision() {
        return revision;
    }

    public void written(CallRecord call, TransactionKind kind, TransactionData data, Syscall sender) {
        if (ring.length == 0) {
            return;
        }
        Slot slot = slotFor(call);
        if (!data.has(TransactionData.TF_CLEAR_BUF) && !call.has(TransactionData.TF_CLEAR_BUF)) {
            (kind == TransactionKind.REPLY ? slot.reply : slot.request).keep(data, sender, headBytes);
        }
    }

    public void changed(CallRecord call) {
        Slot slot = find(call);
        if (slot != null) {
            slot.revision = ++revision;
        }
    }

    /** A call that has outlasted the ring comes back, since the slow ones are those that people look for. */
    public void ended(CallRecord call) {
        if (ring.length > 0) {
            slotFor(call).revision = ++revision;
        }
    }

    private @Nullable Slot find(CallRecord call) {
        Slot slot = call.place() < 0 ? null : ring[call.place()];
        return slot != null && slot.call == call ? slot : null;
    }

    private Slot slotFor(CallRecord call) {
        Slot slot = find(call);
        if (slot != null) {
            return slot;
        }
        slot = ring[next];
        if (slot == null) {
            slot = new Slot(call);
            ring[next] = slot;
        }
        slot.call = call;
        slot.request.length = -1;
        slot.reply.length = -1;
        call.setPlace(next);
        next = next + 1 == ring.length ? 0 : next + 1;
        return slot;
    }

    /** The calls that changed after the revision {@code after}. This and the next are called without the lock. */
    public List<HistoryEntry> since(long after, DriverAccess access, boolean withPayloads, RecentDeaths deaths) {
        return read(slot -> slot.revision > after, access, withPayloads, deaths);
    }

    public Optional<HistoryEntry> withId(int id, DriverAccess access, boolean withPayloads, RecentDeaths deaths) {
        return read(slot -> slot.call.id() == id, access, withPayloads, deaths).stream()
                .findFirst();
    }

    private List<HistoryEntry> read(
            Predicate<Slot> wanted, DriverAccess access, boolean withPayloads, RecentDeaths deaths) {
        List<Supplier<HistoryEntry>> copies = new ArrayList<>();
        for (int start = 0; start < ring.length; start += SLOTS_PER_ENTRY) {
            int from = start;
            copies.addAll(access.enter(() -> Arrays.stream(ring, from, Math.min(ring.length, from + SLOTS_PER_ENTRY))
                    .filter(slot -> slot != null && wanted.test(slot))
                    .map(slot -> copy(slot, withPayloads, deaths))
                    .toList()));
        }
        return copies.stream()
                .map(Supplier::get)
                .sorted(Comparator.<HistoryEntry>comparingLong(
                                entry -> entry.call().sentAt())
                        .thenComparingInt(entry -> entry.call().id()))
                .toList();
    }

    private Supplier<HistoryEntry> copy(Slot slot, boolean withPayloads, RecentDeaths deaths) {
        FailureCause cause = slot.call.cause();
        FailureExplanation why = cause == null ? null : FailureExplanation.of(slot.call, cause, deaths);
        CallView call = why == null ? slot.call.view() : why.call();
        String request = withPayloads ? slot.request.hex() : null;
        String reply = withPayloads ? slot.reply.hex() : null;
        List<AuthoredNote> notes = slot.call.notes().stream()
                .filter(said -> !said.note().kind().equals(CallNote.SIZE))
                .toList();
        Supplier<@Nullable DecodedCall> decoded = withPayloads ? decoding(slot) : () -> null;
        return () ->
                new HistoryEntry(call, why == null ? List.of() : why.forRoot(), notes, request, reply, decoded.get());
    }

    /** The bytes are copied under the lock, and decoded outside it. */
    private Supplier<@Nullable DecodedCall> decoding(Slot slot) {
        NodeLabel object = slot.call.object();
        Payload request = slot.request.copy();
        if (object == null || request == null) {
            return () -> null;
        }
        Payload reply = slot.reply.copy();
        String descriptor = object.target().descriptor();
        String own = object.signatures();
        int code = slot.call.code();
        return () -> CallDecoder.decode(signatures.signaturesOf(descriptor, own), code, request, reply);
    }
}
