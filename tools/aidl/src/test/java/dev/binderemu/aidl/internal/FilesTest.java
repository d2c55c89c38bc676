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

    private Compilation compileFiles(Path... files) {
        return AidlCompiler.compile(List.of(files), List.of(folder.resolve("lib")), Versioning.NONE);
    }

    private Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
