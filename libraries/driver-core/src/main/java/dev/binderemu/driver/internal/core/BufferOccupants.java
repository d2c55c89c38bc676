package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.BufferOccupant;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sums up what lies in a buffer at the moment when something does not fit. */
final class BufferOccupants {
    /** A sender can fail as often as it likes, and must not hold the driver up by that. */
    private static final int MAX_COUNTED = 4096;

    private static final int MAX_LISTED = 8;

    private record Likeness(int pid, @Nullable NodeLabel object, int code, TransactionKind kind, boolean read) {}

    private static final class Sum {
        Buffer oldest;
        int count;
        int bytes;

        Sum(Buffer first) {
            oldest = first;
        }

        void add(Buffer buffer) {
            oldest = buffer.id - oldest.id < 0 ? buffer : oldest;
            count++;
            bytes += buffer.extent.size();
        }
    }

    private BufferOccupants() {}

    /** The largest first. */
    static List<BufferOccupant> of(Collection<Buffer> buffers) {
        Map<Likeness, Sum> sums = new HashMap<>();
        buffers.stream().limit(MAX_COUNTED).forEach(buffer -> {
            CallRecord call = buffer.record;
            Likeness like =
                    new Likeness(call.caller().pid(), call.object(), call.code(), buffer.kind, buffer.isDelivered());
            sums.computeIfAbsent(like, first -> new Sum(buffer)).add(buffer);
        });
        return sums.values().stream()
                .sorted(Comparator.<Sum>comparingInt(sum -> -sum.bytes).thenComparingInt(sum -> sum.oldest.id))
                .limit(MAX_LISTED)
                .map(sum -> new BufferOccupant(
                        sum.oldest.record.view(),
                        sum.oldest.kind == TransactionKind.REPLY,
                        sum.oldest.isDelivered(),
                        sum.count,
                        sum.bytes))
                .toList();
    }
}
