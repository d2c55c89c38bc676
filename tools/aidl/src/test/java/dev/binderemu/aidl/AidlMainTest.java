package dev.binderemu.aidl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AidlMainTest {
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    private int run(Object... words) {
        return AidlMain.run(Stream.of(words).map(Object::toString).toList(), new PrintStream(errors));
    }

    @Test
    void compilesAFolderAndRemovesWhatHasLostItsSource(@TempDir Path in, @TempDir Path out) throws IOException {
        Path pack = Files.createDirectory(in.resolve("a"));
        Files.writeString(pack.resolve("IOne.aidl"), "package a; interface IOne {}");
        Path two = Files.writeString(pack.resolve("ITwo.aidl"), "package a; interface ITwo { Basket get(); }");
        assertThat(run("-o", out, in)).isEqualTo(1);
        assertThat(errors.toString()).contains("unknown type 'Basket'");

        Files.writeString(two, "package a; import a.IOne; interface ITwo { IOne get(); }");
        assertThat(run("-o", out, in)).isZero();
        assertThat(out.resolve("a/ITwo.java")).exists();

        Files.delete(two);
        assertThat(run("-o", out, in)).isZero();
        assertThat(out.resolve("a").toFile().list()).containsExactly("IOne.java");
    }

    @Test
    void aWrongCommandLineIsExplained(@TempDir Path in) {
        assertThat(List.of(run(in), run("-o"), run("-x"), run("-o", in, in.resolve("absent"))))
                .containsOnly(2);
        assertThat(errors.toString())
                .contains("Name one output folder", "-o needs a value", "no option -x", "is not a folder");
    }
}
