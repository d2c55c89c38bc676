package dev.binderemu.driver.internal.host;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Memory that a client on the same host can map too. */
public interface SharedBuffers {
    /** Where a thread asks for a mailbox. */
    Path socket();

    /** A new receive buffer, or null if there is no room for one. */
    @Nullable
    Shared allocate(int size);

    /** A receive buffer, and the file that its client maps. */
    record Shared(ReceiveBuffer buffer, Path file) {}
}
