package dev.binderemu.aidl.internal;

import dev.binderemu.aidl.internal.source.Diagnostic;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a run.
 *
 * @param sources Java text by its path under the output folder; empty if there is any error
 */
public record Compilation(List<Diagnostic> diagnostics, Map<String, String> sources) {
    public List<Diagnostic> errors() {
        return diagnostics.stream().filter(Diagnostic::isError).toList();
    }
}
