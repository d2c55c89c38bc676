package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.ObjectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object in a transaction's data. */
public sealed interface DataObject {
    /** The name of a descriptor that is not open. */
    String BAD_FILE = "bad";

    /** @param type null for one that no kernel knows */
    record Flat(@Nullable ObjectType type, long value, long cookie, int flags) implements DataObject {}

    record File(String name) implements DataObject {}

    record Pointer(long length, boolean hasParent, long parent, long parentOffset) implements DataObject {}

    record FileArray(long parent, long parentOffset, List<String> names) implements DataObject {}
}
