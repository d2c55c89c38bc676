package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.compile;
import static dev.binderemu.aidl.internal.Sources.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.aidl.internal.generate.Versioning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void importsComeFromTheFilesOwnSourceFolderAndFromIncludeFolders() throws IOException {
        Path main = write("src/a/I.aidl", "package a; import a.P; import b.Q.Inner; interface I { Inner f(in P p); }");
        write("src/a/P.aidl", "package a; parcelable P;");
        write("lib/b/Q.aidl", "package b; parcelable Q { parcelable Inner { } }");

        Compilation compilation = compileFiles(main);

        assertThat(messages(compilation)).isEmpty();
        assertThat(compilation.sources()).containsOnlyKeys("a/I.java");
        assertThat(compilation.sources().get("a/I.java")).contains("import b.Q;", "Q.Inner f(P p)");
    }

    @Test
    void aHandWrittenNestedClassIsImportedThroughItsOuterClass() throws IOException {
        Path main = write("src/a/I.aidl", "package a; import b.Outer; interface I { Outer.One f(); }");
        write("lib/b/Outer.aidl", "package b; parcelable Outer.One; parcelable Outer.Two;");

        assertThat(compileFiles(main).sources().get("a/I.java")).contains("import b.Outer;", "Outer.One f()");
    }

    @Test
    void filesMayImportEachOther() throws IOException {
        Path first = write("src/a/I.aidl", "package a; import a.J; interface I { J f(); }");
        Path second = write("src/a/J.aidl", "package a; import a.I; interface J { I f(); }");

        assertThat(compileFiles(first, second, first).sources()).containsOnlyKeys("a/I.java", "a/J.java");
    }

    @Test
    void cyclesThroughImportsThatAndroidRefusesAreSpelledOut() throws IOException {
        Path p = write("src/a/P.aidl", "package a; import a.Q; parcelable P { Q q; const int A = Q.B; enum E { X } }");
        write("src/a/Q.aidl", "package a; import a.P; parcelable Q { P p; const int B = P.A; P.E e; }");

        assertThat(String.join("\n", messages(compileFiles(p))))
                .contains(
                        "P contains itself, in the cycle P -> Q -> P",
                        "these constants form a cycle: B -> A -> B",
                        "an import cycle cannot lead to a nested type: P -> Q -> P.E");
    }

    @Test
    void aBrokenImportIsReportedInItsOwnFileAndOnlyThere() throws IOException {
        Path main = write("src/a/I.aidl", "package a; import a.E; interface I { E f(); }");
        Path broken = write("src/a/E.aidl", "package a;\nenum E { }");

        assertThat(messages(compileFiles(main)))
                .containsExactly(broken + ":2:10: error: expected a name, but found '}'");
    }

    @Test
    void aNeighbourWithoutAnImportCompilesWithAWarning() throws IOException {
        Path main = write("src/a/I.aidl", "package a; interface I { P f(); }");
        write("src/a/P.aidl", "package a; parcelable P { }");

        Compilation compilation = compileFiles(main);

        assertThat(messages(compilation)).singleElement().asString().contains("warning", "'import a.P;'");
        assertThat(compilation.sources()).containsOnlyKeys("a/I.java");
    }

    @Test
    void aTypeInTwoIncludeFoldersIsAnError() throws IOException {
        Path main = write("src/a/I.aidl", "package a; import a.P; interface I { }");
        write("src/a/P.aidl", "package a; parcelable P;");
        write("lib/a/P.aidl", "package a; parcelable P;");

        assertThat(messages(compileFiles(main))).singleElement().asString().contains("a.P is already declared at");
    }

    @Test
    void aFileInTheWrongPlaceOrNowhereIsNamed() throws IOException {
        Path misplaced = write("src/I.aidl", "package a; interface I { }");
        Path missing = folder.resolve("src/Missing.aidl");

        assertThat(messages(compileFiles(misplaced, missing)))
                .containsExactly(
                        misplaced + ":1:22: error: a.I belongs in a file whose path ends in a/I.aidl",
                        missing + ": error: cannot read the file: it does not exist");
    }

    @Test
    void unchangedOutputIsLeftAloneAndStaleOutputIsRemoved() throws IOException {
        OutputFolder output = new OutputFolder(folder);
        Compilation kept = compile("interface Kept { }");
        output.write(kept);
        output.write(compile("package a; interface Stale { }"));
        Path byHand = write("a/ByHand.java", "class ByHand { }");
        Path keptFile = Files.setLastModifiedTime(folder.resolve("Kept.java"), FileTime.fromMillis(0));

        output.removeAllBut(kept);
        output.write(kept);

        assertThat(Files.getLastModifiedTime(keptFile).toMillis()).isZero();
        assertThat(OutputFolder.filesUnder(folder, ".java")).containsExactly(keptFile, byHand);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parcelable T;", "parcelable T { int id; }"})
    void forwardDeclarationsCompileWithTheTypesOwnFileInAnyOrder(String own) throws IOException {
        Path first = write("src/a/I.aidl", "package a; parcelable T; interface I { T f(); }");
        Path second = write("src/a/J.aidl", "package a; import a.I; parcelable T; interface J { T f(I i); }");
        Path type = write("src/a/T.aidl", "package a; " + own);

        for (Compilation each :
                List.of(compileFiles(first, second, type), compileFiles(type, second, first), compileFiles(second))) {
            assertThat(messages(each)).isEmpty();
            assertThat(each.sources().get("a/J.java")).contains("T f(I i)");
        }
    }

    @Test
    void aForwardDeclarationOfAnInterfaceWritesNoClassAndMustHaveTheRightKind() throws IOException {
        Path main = write("src/a/I.aidl", "package a; interface J; interface I { J f(); }");
        Path other = write("src/a/J.aidl", "package a; interface J { void g(); }");
        assertThat(compileFiles(other, main).sources().get("a/J.java")).contains("void g()");

        write("src/a/J.aidl", "package a; parcelable J;");
        assertThat(compileFiles(main).errors()).singleElement().asString().contains("another kind of type");
    }

    @Test
    void aPreprocessedFileDeclaresTypesWithoutCompilingThem() throws IOException {
        Path declarations = write("all.aidl", """
                parcelable b.Intent;
                parcelable c.Intent;
                parcelable android.os.ParcelFileDescriptor;
                interface b.IOld;
                structured_parcelable b.Old;
                interface b.INew { const int MAX = 7; parcelable Inner { } }
                @Backing(type="long") enum b.E { X = 1, }
                parcelable a.Own;
                """);
        Path main = write("src/a/I.aidl", """
                package a; import b.IOld; import b.INew; import b.E; import a.Own;
                interface I { const int N = INew.MAX; E f(in Intent i, IOld o, in b.Old p, in INew.Inner n, Own w); }
                """);
        write("src/a/Own.aidl", "package a; interface Own { }");

        Compilation compilation =
                AidlCompiler.compile(List.of(main), List.of(), List.of(declarations), Versioning.NONE);

        assertThat(messages(compilation)).isEmpty();
        assertThat(compilation.sources()).containsOnlyKeys("a/I.java");
        assertThat(compilation.sources().get("a/I.java"))
                .contains("import b.Intent;", "N = 7", "long f(Intent i, IOld o, Old p, INew.Inner n, Own w)");
    }

    private Compilation compileFiles(Path... files) {
        return AidlCompiler.compile(List.of(files), List.of(folder.resolve("lib")), List.of(), Versioning.NONE);
    }

    private Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
