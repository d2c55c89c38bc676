package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One command in a write buffer. */
public sealed interface WriteCommand {
    /** @param command null for one that no kernel knows */
    record Plain(@Nullable Command command, long first, long second) implements WriteCommand {}

    /**
     * A call or a reply. The data is {@code pad} zeros, the objects, then {@code filler} bytes.
     *
     * @param offsets replaces the right ones, as do {@code offsetsSize} and {@code extraSize}, unless null
     */
    record Transaction(
            Command command,
            Header header,
            long pad,
            List<DataObject> objects,
            long filler,
            @Nullable List<Long> offsets,
            @Nullable Long offsetsSize,
            @Nullable Long extraSize)
            implements WriteCommand {}

    /** {@code pid} and {@code uid} are what the sender claims. */
    record Header(int handle, long code, int flags, int pid, int uid) {}
}
