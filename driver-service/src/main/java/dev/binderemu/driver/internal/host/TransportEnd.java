package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driverclient.internal.transport.Transport;
import org.jspecify.annotations.Nullable;

/** The transport's end of a {@link ClientConnection}. */
public interface TransportEnd {
    Transport transport();

    /** Asks the transport to end the connection. Called under the host's lock, on any thread. */
    void hangUp();

    /** Memory of the client's that needs no message to reach the driver, or null if this range is none of that. */
    default @Nullable CallerMemory region(long address, int length) {
        return null;
    }

    /** False if the client has taken away memory that the connection needs. Called under the host's lock. */
    default boolean isIntact() {
        return true;
    }
}
