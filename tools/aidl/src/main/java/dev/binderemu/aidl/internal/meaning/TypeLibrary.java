package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Document;
import dev.binderemu.aidl.internal.syntax.DocumentParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import java.util.Objects;
import java.util.Optional;

/** Every type that a run knows, by qualified name. A file under an include folder is read when first needed. */
public final class TypeLibrary {
    private static final int MAX_FILE_BYTES = 4 << 20;
    private static final int MAX_PATH_LENGTH = 4096;
    private static final Document FRAMEWORK = parseFramework();

    private final Diagnostics diagnostics;
    private final Map<Path, Path> includesByIdentity = new LinkedHashMap<>();
    private final Map<Path, Document> documents = new HashMap<>();
    private final Map<String, Declaration> types = new HashMap<>();

    public TypeLibrary(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void include(Path folder) {
        includesByIdentity.putIfAbsent(identity(folder), folder);
    }

    /** Reads a file once, however often and by whichever path it is asked for. */
    public Document load(Path file) {
        return documents.computeIfAbsent(identity(file), key -> read(file));
    }

    public Document add(String file, byte[] content) {
        if (content.length > MAX_FILE_BYTES) {
            return unreadable(file, "it is larger than 4 MiB");
        }
        Document document = DocumentParser.parse(file, content, diagnostics);
        document.declarations().forEach(this::register);
        return document;
    }

    /** Whether a type that is already known has this name. */
    public boolean knows(String qualifiedName) {
        return types.containsKey(qualifiedName);
    }

    /** Whether this is a Java class that AIDL knows only through one such as {@code parcelable Outer.Inner;}. */
    boolean knowsOuterClass(String qualifiedName) {
        return types.values().stream()
                .anyMatch(type -> type.path().replace('/', '.').equals(qualifiedName));
    }

    Optional<Declaration> find(String qualifiedName) {
        if (!knows(qualifiedName)) {
            // If two folders hold the type, registering the second reports it.
            filesFor(qualifiedName).forEach(this::load);
        }
        return Optional.ofNullable(types.get(qualifiedName));
    }

    /** Finds one of the runtime's parcelables by its simple or its qualified name. */
    static Optional<Declaration> findInFramework(String name) {
        return FRAMEWORK.declarations().stream()
                .filter(type -> type.name().equals(name) || type.qualifiedName().equals(name))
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

    private void register(Declaration type) {
        Declaration earlier = types.putIfAbsent(type.qualifiedName(), type);
        if (earlier == null) {
            type.nested().forEach(this::register);
        } else {
            diagnostics.error(type.position(), type + " is already declared at " + earlier.position());
        }
    }

    private Document read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return add(file.toString(), in.readNBytes(MAX_FILE_BYTES + 1));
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

    private static Document parseFramework() {
        try (InputStream in = Objects.requireNonNull(TypeLibrary.class.getResourceAsStream("framework.aidl"))) {
            return DocumentParser.parse("framework.aidl", in.readAllBytes(), new Diagnostics());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
