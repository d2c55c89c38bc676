package dev.binderemu.driver.internal.core.port;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A piece of a caller's memory, which the caller may be rewriting. It is valid until the call first sleeps.
 * Both methods throw {@link Fault} if it has been taken away.
 */
public interface CallerMemory {
    /** Little-endian bytes that hold still, so the driver can judge them. They are not to be written. */
    ByteBuffer read(int index, int length);

    /** Binder's one copy, of bytes that the driver does not look at. */
    void copy(int index, int length, Mapping target, int offset);

    /** What a bad page is to the kernel. Some of the bytes may have been copied. */
    final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Bytes that are the driver's own already. */
    record Private(ByteBuffer bytes) implements CallerMemory {
        @Override
        public ByteBuffer read(int index, int length) {
            return bytes.slice(index, length).order(ByteOrder.LITTLE_ENDIAN);
        }

        @Override
        public void copy(int index, int length, Mapping target, int offset) {
            target.write(offset, bytes, index, length);
        }
    }
}
