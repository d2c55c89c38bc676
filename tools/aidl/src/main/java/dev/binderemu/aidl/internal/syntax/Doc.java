package dev.binderemu.aidl.internal.syntax;

import java.util.List;

/** The lines of a doc comment without their margins, and whether it holds a deprecation tag. */
public record Doc(List<String> lines, boolean deprecated) {
    static final Doc NONE = new Doc(List.of(), false);

    /** Reads the block comments that stand before one name. Plain ones count only if there is no doc comment. */
    static Doc of(List<String> comments) {
        List<String> docs =
                comments.stream().filter(comment -> comment.startsWith("/**")).toList();
        List<String> kept = docs.isEmpty() ? comments : docs;
        boolean deprecated = comments.stream()
                .flatMap(comment -> linesOf(comment).stream())
                .anyMatch(line -> line.strip().matches("(?s)@deprecated\\b.*"));
        return kept.isEmpty() ? NONE : new Doc(linesOf(kept.get(kept.size() - 1)), deprecated);
    }

    private static List<String> linesOf(String comment) {
        String inner = comment.substring(2, Math.max(2, comment.length() - 2));
        List<String> lines = inner.lines().map(Doc::withoutMargin).toList();
        return String.join("\n", lines).strip().lines().toList();
    }

    private static String withoutMargin(String line) {
        return line.strip().replaceFirst("^\\*+ ?", "");
    }
}
