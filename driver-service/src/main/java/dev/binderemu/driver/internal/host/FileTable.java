package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.Descriptor;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One process's descriptors, as far as the driver sees them. What a file is, only the clients know. */
final class FileTable {
    private static final int MAX_DESCRIPTION_BYTES = 1024;
    private static final int FIRST_NUMBER = 3;

    private final int maxInFlight;
    private int inFlight;
    private int nextNumber = FIRST_NUMBER;

    FileTable(int maxInFlight) {
        this.maxInFlight = maxInFlight;
    }

    /** A reference to the file that this process has described, or null if it cannot have one. */
    @Nullable
    Descriptor take(ByteBuffer description) {
        if (description.remaining() > MAX_DESCRIPTION_BYTES || inFlight >= maxInFlight) {
            return null;
        }
        byte[] bytes = new byte[description.remaining()];
        description.get(bytes);
        inFlight++;
        return new InFlight(this, bytes);
    }

    /** Whether one response can carry this many. */
    boolean canInstall(int count) {
        return count <= maxInFlight;
    }

    Installed install(Descriptor descriptor) {
        InFlight file = (InFlight) descriptor;
        file.drop();
        int number = nextNumber;
        nextNumber = number == Integer.MAX_VALUE ? FIRST_NUMBER : number + 1;
        return new Installed(number, file.description);
    }

    /** A descriptor that the next response hands to this process. */
    record Installed(int number, byte[] description) {}

    private record InFlight(FileTable sender, byte[] description) implements Descriptor {
        @Override
        public void drop() {
            sender.inFlight--;
        }
    }
}
