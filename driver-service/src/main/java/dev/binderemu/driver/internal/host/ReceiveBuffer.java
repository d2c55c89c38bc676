package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.Mapping;
import java.nio.ByteBuffer;

/** The memory behind a process's mapping. */
public interface ReceiveBuffer extends Mapping {
    /** Fills {@code target} from {@code offset}, for a client that cannot see the memory itself. */
    void read(int offset, ByteBuffer target);

    /** Gives the memory back. Nothing uses it afterwards. */
    void free();

    /** False if the client has taken the memory away. */
    default boolean isIntact() {
        return true;
    }
}
