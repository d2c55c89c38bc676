package dev.binderemu.aidl.internal.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what one run finds. A fault that is reached by several routes is reported once. */
public final class Diagnostics {
    private static final Comparator<Position> READING_ORDER = Comparator.comparing(Position::file)
            .thenComparingInt(Position::line)
            .thenComparingInt(Position::column);

    private final Set<Diagnostic> found = new LinkedHashSet<>();

    public void error(Position position, String message) {
        found.add(new Diagnostic(position, true, message));
    }

    public void warning(Position position, String message) {
        found.add(new Diagnostic(position, false, message));
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(Diagnostic::isError);
    }

    public List<Diagnostic> inReadingOrder() {
        return found.stream()
                .sorted(Comparator.comparing(Diagnostic::position, READING_ORDER))
                .toList();
    }
}
