package dev.binderemu.driver.internal.insight.decode;

import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.insight.decode.Signatures.MethodSignature;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The signatures that root has supplied from {@code .aidl} files. They count where an object's owner gave none. */
public final class SignatureLibrary implements NodeLabel.MethodNames {
    private static final int MAX_CHARS = 16 << 20;

    private final Map<String, Signatures> parsed = Collections.synchronizedMap(new WeakHashMap<>());

    /** Replaced as a whole, so that the driver never waits for one who supplies more. */
    private volatile Map<String, Supplied> supplied = Map.of();

    private record Supplied(String text, Signatures signatures) {}

    /**
     * Adds an interface, or replaces the one of the same name.
     *
     * @throws IllegalArgumentException if the text names no interface, or there are too many
     */
    public synchronized void supply(String text) {
        Map<String, Supplied> all = new HashMap<>(supplied);
        Signatures signatures = Signatures.parse(text);
        if (signatures.descriptors().isEmpty()) {
            throw new IllegalArgumentException("Signatures begin with a line 'interface NAME'.");
        }
        all.put(signatures.descriptors().iterator().next(), new Supplied(text, signatures));
        if (all.values().stream().mapToLong(each -> each.text.length()).sum() > MAX_CHARS) {
            throw new IllegalArgumentException("A context keeps at most 16 MiB of signatures.");
        }
        supplied = all;
    }

    /** @param own what the object's owner has told, which may be empty */
    public String textOf(@Nullable String descriptor, String own) {
        Supplied found = descriptor == null || !own.isEmpty() ? null : supplied.get(descriptor);
        return found == null ? own : found.text;
    }

    @Override
    public @Nullable String of(String descriptor, int code) {
        Supplied found = supplied.get(descriptor);
        MethodSignature method = found == null ? null : found.signatures.method(code);
        return method == null ? null : method.name();
    }

    /** Parses a text when it is first needed, which is when somebody reads a call. */
    public Signatures signaturesOf(@Nullable String descriptor, String own) {
        return parsed.computeIfAbsent(textOf(descriptor, own), Signatures::parse);
    }
}
