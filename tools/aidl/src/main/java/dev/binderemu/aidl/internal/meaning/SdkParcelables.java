package dev.binderemu.aidl.internal.meaning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.DocumentParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The parcelables of Android's SDK, which every file may use. One is parsed only when a file names it. */
final class SdkParcelables {
    private static final String LIST = "sdk-parcelables.txt";
    private static final String STABLE = "android.os.PersistableBundle";
    private static final List<String> NAMES = readNames();
    private static final Map<String, Declaration> PARSED = new ConcurrentHashMap<>();

    private SdkParcelables() {}

    static Optional<Declaration> find(String qualifiedName) {
        return NAMES.contains(qualifiedName) ? Optional.of(declaration(qualifiedName)) : Optional.empty();
    }

    /** Those that have this simple name, in alphabetical order. */
    static List<Declaration> named(String simpleName) {
        String ending = "." + simpleName;
        return NAMES.stream()
                .filter(name -> name.endsWith(ending) && !simpleName.contains("."))
                .map(SdkParcelables::declaration)
                .toList();
    }

    /** Whether this is a class, such as {@code ActivityManager}, that has parcelables nested in it. */
    static boolean hasOuterClass(String qualifiedName) {
        String start = qualifiedName + ".";
        return !qualifiedName.equals(packageOf(qualifiedName))
                && NAMES.stream().anyMatch(name -> name.startsWith(start));
    }

    private static Declaration declaration(String qualifiedName) {
        return PARSED.computeIfAbsent(qualifiedName, name -> {
            String packageName = packageOf(name);
            String text = "package %s; %s parcelable %s;"
                    .formatted(
                            packageName,
                            name.equals(STABLE) ? "@JavaOnlyStableParcelable" : "",
                            name.substring(packageName.length() + 1));
            return DocumentParser.parse(LIST, text.getBytes(UTF_8), new Diagnostics())
                    .declarations()
                    .get(0);
        });
    }

    private static String packageOf(String qualifiedName) {
        return qualifiedName.replaceFirst("\\.[A-Z].*", "");
    }

    private static List<String> readNames() {
        try (InputStream in = Objects.requireNonNull(SdkParcelables.class.getResourceAsStream(LIST))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
