package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Document;
import dev.binderemu.aidl.internal.syntax.DocumentParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Every type that a run knows, by qualified name. A file under an include folder is read when first needed. */
public final class TypeLibrary {
    private static final int MAX_FILE_BYTES = 4 << 20;
    private static final int MAX_PATH_LENGTH = 4096;
    private static final String TOO_LARGE = "it is larger than 4 MiB";

    private final Diagnostics diagnostics;
    private final Map<Path, Path> includesByIdentity = new LinkedHashMap<>();
    private final Map<Path, Document> documents = new HashMap<>();
    private final Map<String, Declaration> types = new HashMap<>();
    private final Map<String, Declaration> preprocessed = new LinkedHashMap<>();

    public TypeLibrary(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void include(Path folder) {
        includesByIdentity.putIfAbsent(identity(folder), folder);
    }

    /** Makes the types of a preprocessed file known. They are neither checked nor compiled. */
    public void loadPreprocessed(Path file) {
        read(file, (name, content) -> DocumentParser.parsePreprocessed(name, content, diagnostics))
                .declarations()
                .stream()
                .flatMap(Declaration::withNested)
                .forEach(type -> preprocessed.putIfAbsent(type.qualifiedName(), type));
    }

    /** Reads a file once, however often and by whichever path it is asked for. */
    public Document load(Path file) {
        return documents.computeIfAbsent(identity(file), key -> read(file, this::add));
    }

    public Document add(String file, byte[] content) {
        if (content.length > MAX_FILE_BYTES) {
            return unreadable(file, TOO_LARGE);
        }
        Document document = DocumentParser.parse(file, content, diagnostics);
        document.declarations().forEach(this::register);
        return document;
    }

    /** Whether a type that is already known has this name. */
    public boolean knows(String qualifiedName) {
        return types.containsKey(qualifiedName) || preprocessed.containsKey(qualifiedName);
    }

    /** Whether this is a Java class that AIDL knows only through one such as {@code parcelable Outer.Inner;}. */
    boolean knowsOuterClass(String qualifiedName) {
        return SdkParcelables.hasOuterClass(qualifiedName)
                || preprocessed.values().stream()
                        .anyMatch(type -> type.packageName().equals(qualifiedName))
                || types.values().stream()
                        .anyMatch(type -> type.path().replace('/', '.').equals(qualifiedName));
    }

    /** A source file's type comes first, then a preprocessed file's, and then the SDK's. */
    Optional<Declaration> find(String qualifiedName) {
        Declaration known = types.get(qualifiedName);
        if (known == null || known.isForward()) {
            // If two folders hold the type, registering the second reports it.
            filesFor(qualifiedName).forEach(this::load);
        }
        return Optional.ofNullable(types.getOrDefault(qualifiedName, preprocessed.get(qualifiedName)))
                .or(() -> SdkParcelables.find(qualifiedName));
    }

    /** As on Android, a preprocessed parcelable without a body needs no import, and the first of a name wins. */
    Optional<Declaration> findPreprocessed(String simpleName) {
        return preprocessed.values().stream()
                .filter(type -> type.kind() == Declaration.Kind.DECLARED_PARCELABLE
                        && type.name().equals(simpleName))
                .findFirst();
    }

    /** Whether a type may be missing only because its file has errors, which the user has been told of. */
    boolean isLost(String qualifiedName) {
        return filesFor(qualifiedName).stream().anyMatch(file -> !load(file).complete());
    }

    /** The type a.b.C.D is in a/b/C/D.aidl or, if it is nested, in a/b/C.aidl. */
    private List<Path> filesFor(String qualifiedName) {
        if (includesByIdentity.isEmpty() || qualifiedName.length() > MAX_PATH_LENGTH) {
            return List.of();
        }
        List<String> parts = new ArrayList<>(Arrays.asList(qualifiedName.split("\\.")));
        for (; !parts.isEmpty(); parts.remove(parts.size() - 1)) {
            String relative = String.join("/", parts) + ".aidl";
            List<Path> files = includesByIdentity.values().stream()
                    .map(folder -> folder.resolve(relative))
                    .filter(Files::isRegularFile)
                    .toList();
            if (!files.isEmpty()) {
                return files;
            }
        }
        return List.of();
    }

    /** A forward declaration gives way to the type's own file, whichever of the two is read first. */
    private void register(Declaration type) {
        Declaration earlier = types.get(type.qualifiedName());
        if (earlier != null && !earlier.isForward() && !type.isForward()) {
            diagnostics.error(type.position(), type + " is already declared at " + earlier.position());
        } else if (earlier != null && TypeResolver.kindOf(earlier) != TypeResolver.kindOf(type)) {
            diagnostics.error(type.position(), type + " is declared as another kind of type at " + earlier.position());
        } else if (earlier == null || !type.isForward()) {
            types.put(type.qualifiedName(), type);
            type.nested().forEach(this::register);
        }
    }

    private Document read(Path file, BiFunction<String, byte[], Document> parser) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MAX_FILE_BYTES + 1);
            return content.length > MAX_FILE_BYTES
                    ? unreadable(file.toString(), TOO_LARGE)
                    : parser.apply(file.toString(), content);
        } catch (NoSuchFileException e) {
            return unreadable(file.toString(), "it does not exist");
        } catch (AccessDeniedException e) {
            return unreadable(file.toString(), "permission denied");
        } catch (IOException e) {
            return unreadable(file.toString(), Files.isDirectory(file) ? "it is a folder" : e.toString());
        }
    }

    private Document unreadable(String file, String reason) {
        diagnostics.error(Position.wholeFile(file), "cannot read the file: " + reason);
        return new Document(file, List.of(), List.of(), false);
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }
}
