package dev.binderemu.aidl.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects lines of Java and indents them by their braces. A template is a format string that reads as plain
 * Java: the library classes that it names are imported, or written in full where a user's name hides them.
 */
final class SourceBuilder {
    private static final Map<String, String> LIBRARY = Stream.of(
                    classes("android.os", "BadParcelableException Binder IBinder IInterface Parcel Parcelable"),
                    classes("android.os", "ParcelableHolder PermissionEnforcer RemoteException"),
                    classes("android.text", "TextUtils"),
                    classes("java.io", "FileDescriptor"),
                    classes("java.lang", "Deprecated IllegalArgumentException IllegalStateException Integer"),
                    classes("java.lang", "Object Override SecurityException String SuppressWarnings"),
                    classes("java.util", "ArrayList Arrays Collection Collections HashMap Map StringJoiner"))
            .flatMap(classes -> classes)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Strings and comments come first, so that a word inside one is passed over with it. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|/\\*.*\\*/|//.*|\\b[A-Z]\\w+");

    private static final String INDENT = "    ";

    private final Imports imports;
    private final List<String> lines = new ArrayList<>();
    private int depth;

    SourceBuilder(Imports imports) {
        this.imports = imports;
    }

    /** Fills in a template without adding it. */
    String format(String template, Object... arguments) {
        String named = WORD.matcher(template).replaceAll(word -> {
            String qualified = LIBRARY.get(word.group());
            return Matcher.quoteReplacement(qualified == null ? word.group() : imports.nameOf(qualified));
        });
        return String.format(Locale.ROOT, named, arguments);
    }

    void add(String template, Object... arguments) {
        format(template, arguments).lines().map(String::strip).forEach(this::addLine);
    }

    /** Adds a user's text, whose braces mean nothing. */
    void verbatim(String line) {
        lines.add(INDENT.repeat(depth) + line);
    }

    /** Sets what follows apart with one empty line, unless it opens a block. */
    void gap() {
        if (!lines.isEmpty() && !last().isEmpty() && !last().endsWith("{")) {
            lines.add("");
        }
    }

    void end() {
        addLine("}");
    }

    boolean fits(String line) {
        return INDENT.length() * depth + line.length() <= 120;
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }

    private void addLine(String line) {
        if (line.isEmpty()) {
            gap();
            return;
        }
        if (line.startsWith("}")) {
            depth--;
            if (last().isEmpty()) {
                lines.remove(lines.size() - 1);
            }
        }
        boolean continues = !lines.isEmpty() && (last().endsWith("(") || last().endsWith(","));
        verbatim(continues ? INDENT + INDENT + line : line);
        if (line.endsWith("{")) {
            depth++;
        }
    }

    private String last() {
        return lines.get(lines.size() - 1);
    }

    private static Stream<Map.Entry<String, String>> classes(String packageName, String names) {
        return Stream.of(names.split(" ")).map(name -> Map.entry(name, packageName + "." + name));
    }
}
