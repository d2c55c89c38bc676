package dev.binderemu.driverclient.internal.descriptor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** The unguessable name of a descriptor that the driver holds. It is good once. */
public record DescriptorTicket(long high, long low) {
    public static final DescriptorTicket NONE = new DescriptorTicket(0, 0);

    static final int BYTES = 2 * Long.BYTES;

    private static final ByteBuffer PREFIX = ByteBuffer.wrap(new byte[] {'S', 'C', 'M', 0});

    public static DescriptorTicket draw(SecureRandom random) {
        return new DescriptorTicket(random.nextLong(), random.nextLong());
    }

    /** The ticket in a {@code FILE} section, or null if its bytes are something else. */
    public static @Nullable DescriptorTicket in(ByteBuffer section) {
        ByteBuffer bytes = section.slice().order(ByteOrder.LITTLE_ENDIAN);
        int prefix = PREFIX.capacity();
        if (bytes.capacity() != prefix + BYTES || !bytes.slice(0, prefix).equals(PREFIX)) {
            return null;
        }
        return read(bytes.position(prefix));
    }

    public byte[] toSection() {
        ByteBuffer bytes = ByteBuffer.allocate(PREFIX.capacity() + BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return write(bytes.put(PREFIX.array())).array();
    }

    static DescriptorTicket read(ByteBuffer bytes) {
        return new DescriptorTicket(bytes.getLong(), bytes.getLong());
    }

    ByteBuffer write(ByteBuffer bytes) {
        return bytes.putLong(high).putLong(low);
    }
}
