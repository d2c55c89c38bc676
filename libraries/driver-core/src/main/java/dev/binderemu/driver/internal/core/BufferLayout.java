package dev.binderemu.driver.internal.core;

import dev.binderemu.protocol.internal.abi.TransactionData;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a transaction's buffer, each aligned to 8 bytes: the data, the offsets of the objects in it, the
 * scatter-gather buffers, and the sender's security context. Sizes are the sender's claims, and unsigned. Positions
 * mean something only once the whole has been found to fit.
 *
 * @param extraSize the scatter-gather buffers and the security context together
 * @param securityContext with its closing NUL, or empty
 */
record BufferLayout(long dataSize, long offsetsSize, long extraSize, ByteBuffer securityContext) {
    private static final ByteBuffer NONE = ByteBuffer.allocate(0);

    static BufferLayout of(TransactionData data, long extraSize, @Nullable String label) throws SendFailure {
        ByteBuffer context = label == null ? NONE : StandardCharsets.UTF_8.encode(label + '\0');
        long withContext = add(extraSize, context.limit());
        return new BufferLayout(data.dataSize(), data.offsetsSize(), withContext, context);
    }

    static long align(long size) {
        return (size + 7) & ~7L;
    }

    private static long add(long sum, long size) throws SendFailure {
        long total = sum + align(size);
        if (Long.compareUnsigned(total, sum) < 0 || Long.compareUnsigned(total, size) < 0) {
            throw SendFailure.invalid("The transaction's sizes add up to more than 64 bits can hold.");
        }
        return total;
    }

    /** Even an empty transaction takes room, since its address is what names it. */
    long totalSize() throws SendFailure {
        long total = add(add(add(0, dataSize), offsetsSize), extraSize);
        return total == 0 ? Long.BYTES : total;
    }

    int offsetsStart() {
        return (int) align(dataSize);
    }

    int extraStart() {
        return (int) (offsetsStart() + align(offsetsSize));
    }

    boolean hasSecurityContext() {
        return securityContext.limit() > 0;
    }

    /** Also the end of the room for scatter-gather buffers. */
    int securityContextStart() {
        return (int) (extraStart() + align(extraSize) - align(securityContext.limit()));
    }
}
