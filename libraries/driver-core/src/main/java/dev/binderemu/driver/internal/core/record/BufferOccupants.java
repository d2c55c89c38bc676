package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.failure.BufferOccupant;
import dev.binderemu.driver.internal.core.failure.TransactionKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums up what lies in a buffer at the moment when something does not fit. */
public final class BufferOccupants {
    /** A sender can fail as often as it likes, and must not hold the driver up by that. */
    private static final int MAX_COUNTED = 4096;

    private static final int MAX_LISTED = 8;

    /** One buffer, which holds the request of {@code call} or its reply. */
    public record Allocation(int id, int size, TransactionKind kind, boolean read, CallRecord call) {}

    private record Likeness(int pid, @Nullable NodeLabel object, int code, TransactionKind kind, boolean read) {}

    private static final class Sum {
        Allocation oldest;
        int count;
        int bytes;

        Sum(Allocation first) {
            oldest = first;
        }

        void add(Allocation buffer) {
            oldest = buffer.id() - oldest.id() < 0 ? buffer : oldest;
            count++;
            bytes += buffer.size();
        }
    }

    private BufferOccupants() {}

    /** The largest first. */
    public static List<BufferOccupant> of(Stream<Allocation> buffers) {
        Map<Likeness, Sum> sums = new HashMap<>();
        buffers.limit(MAX_COUNTED).forEach(buffer -> {
            CallRecord call = buffer.call();
            Likeness like = new Likeness(call.caller().pid(), call.object(), call.code(), buffer.kind(), buffer.read());
            sums.computeIfAbsent(like, first -> new Sum(buffer)).add(buffer);
        });
        return sums.values().stream()
                .sorted(Comparator.<Sum>comparingInt(sum -> -sum.bytes).thenComparingInt(sum -> sum.oldest.id()))
                .limit(MAX_LISTED)
                .map(sum -> new BufferOccupant(
                        sum.oldest.call().view(),
                        sum.oldest.kind() == TransactionKind.REPLY,
                        sum.oldest.read(),
                        sum.count,
                        sum.bytes))
                .toList();
    }
}
