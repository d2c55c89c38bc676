package dev.binderemu.aidl.internal;

import dev.binderemu.aidl.internal.check.Checker;
import dev.binderemu.aidl.internal.generate.JavaGenerator;
import dev.binderemu.aidl.internal.generate.SignatureWriter;
import dev.binderemu.aidl.internal.generate.Versioning;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.source.Diagnostic;
import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Document;
import dev.binderemu.aidl.internal.syntax.Method;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles AIDL to Java. Whatever is wrong with the input comes back as diagnostics, never as an exception. */
public final class AidlCompiler {
    private final Resolvers resolvers = Resolvers.create();
    private final Versioning versioning;

    private AidlCompiler(Versioning versioning) {
        this.versioning = versioning;
    }

    /** Imports are looked for under {@code includes}, under each file's source folder, and in {@code preprocessed}. */
    public static Compilation compile(
            List<Path> files, List<Path> includes, List<Path> preprocessed, Versioning versioning) {
        AidlCompiler compiler = new AidlCompiler(versioning);
        preprocessed.forEach(compiler.resolvers.library()::loadPreprocessed);
        return compiler.finish(compiler.load(files, includes));
    }

    /** Compiles the content of one file that stands alone, without touching the file system. */
    public static Compilation compile(byte[] content) {
        AidlCompiler compiler = new AidlCompiler(Versioning.NONE);
        return compiler.finish(List.of(compiler.resolvers.library().add("input.aidl", content)));
    }

    /** Describes the interfaces in some files. A type that cannot be found is reported, and spoils only its own uses. */
    static InterfaceDescriptions describe(List<Path> files, List<Path> includes) {
        AidlCompiler compiler = new AidlCompiler(Versioning.NONE);
        List<Document> documents = compiler.load(files, includes);
        Diagnostics diagnostics = compiler.resolvers.diagnostics();
        if (!documents.stream().allMatch(Document::complete)) {
            throw new IllegalArgumentException(diagnostics.inReadingOrder().stream()
                    .map(Diagnostic::toString)
                    .collect(Collectors.joining("\n")));
        }
        // Where a file lies matters only to a build.
        List<Diagnostic> misplaced = diagnostics.inReadingOrder();
        List<String> texts = documents.stream()
                .flatMap(document -> document.declarations().stream())
                .flatMap(Declaration::withNested)
                .filter(type -> type.kind() == Declaration.Kind.INTERFACE && !type.isForward())
                .map(compiler::signaturesOf)
                .toList();
        List<Diagnostic> unresolved = diagnostics.inReadingOrder().stream()
                .filter(each -> !misplaced.contains(each))
                .toList();
        return new InterfaceDescriptions(texts, unresolved);
    }

    /** A file does not say whether it was compiled with a version and a hash. */
    private String signaturesOf(Declaration type) {
        List<Method> methods = Stream.concat(type.methods().stream(), Stream.of(Method.GET_VERSION, Method.GET_HASH))
                .toList();
        return String.join("\n", SignatureWriter.describe(type, methods, resolvers));
    }

    private List<Document> load(List<Path> files, List<Path> includes) {
        includes.forEach(resolvers.library()::include);
        Map<Document, Path> places = new IdentityHashMap<>();
        List<Document> documents = files.stream()
                .filter(file -> places.putIfAbsent(resolvers.library().load(file), file) == null)
                .map(resolvers.library()::load)
                .toList();
        places.forEach(this::includeSourceFolder);
        return documents;
    }

    private void includeSourceFolder(Document document, Path file) {
        List<Declaration> own = document.declarations().stream()
                .filter(type -> !type.isForward())
                .toList();
        if (own.size() != 1) {
            return;
        }
        Declaration type = own.get(0);
        Path expected = file.getFileSystem().getPath(type.path() + ".aidl");
        if (file.toAbsolutePath().normalize().endsWith(expected)) {
            String up = "../".repeat(expected.getNameCount());
            resolvers.library().include(file.resolve(up).normalize());
        } else if (document.complete() && document.declarations().size() == 1) {
            resolvers.diagnostics().error(type.position(), type + " belongs in a file whose path ends in " + expected);
        }
    }

    private Compilation finish(List<Document> documents) {
        documents.forEach(document -> Checker.check(document, resolvers, versioning.constants()));
        // Signatures look into imported types, whose faults are not this run's.
        List<Diagnostic> found = resolvers.diagnostics().inReadingOrder();
        Map<String, String> sources = new TreeMap<>();
        if (!resolvers.diagnostics().hasErrors()) {
            documents.stream()
                    .flatMap(document -> document.declarations().stream())
                    .filter(Declaration::isGenerated)
                    .forEach(type ->
                            sources.put(type.path() + ".java", JavaGenerator.generate(type, resolvers, versioning)));
        }
        return new Compilation(found, sources);
    }
}
