package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.ObjectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object in a transaction's data. */
public sealed interface Item {
    /** The name of a descriptor that is not open. */
    String BAD_FILE = "bad";

    /** @param type null for one that no kernel knows */
    record Flat(@Nullable ObjectType type, long value, long cookie, int flags) implements Item {}

    record File(String name) implements Item {}

    record Pointer(long length, boolean hasParent, long parent, long parentOffset) implements Item {}

    record FileArray(long parent, long parentOffset, List<String> names) implements Item {}
}
