package dev.binderemu.aidl.internal.generate;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The version and the hash that every interface of a run reports. Either may be absent. */
public record Versioning(
        @Nullable Integer version, @Nullable String hash) {
    public static final Versioning NONE = new Versioning(null, null);

    /** @throws IllegalArgumentException with a message for the user */
    public Versioning {
        if (version != null && version < 1) {
            throw new IllegalArgumentException("the interface version must be 1 or more, not " + version);
        }
        if (hash != null && !hash.matches("[\\p{Print}&&[^\"\\\\]]+")) {
            throw new IllegalArgumentException(
                    "the interface hash must be printable ASCII without quotes or backslashes, and not empty");
        }
    }

    /** The names of the constants that this adds to an interface. */
    public Set<String> constants() {
        Set<String> names = new HashSet<>();
        if (version != null) {
            names.add("VERSION");
        }
        if (hash != null) {
            names.add("HASH");
        }
        return names;
    }
}
