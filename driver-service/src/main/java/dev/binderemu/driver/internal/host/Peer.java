package dev.binderemu.driver.internal.host;

import dev.binderemu.protocol.internal.transport.Transport;

/** The transport's end of a {@link Connection}. */
public interface Peer {
    Transport transport();

    /** Asks the transport to end the connection. Called under the host's lock, on any thread. */
    void hangUp();

    /** False if the client has taken away memory that the connection needs. Called under the host's lock. */
    default boolean isIntact() {
        return true;
    }
}
