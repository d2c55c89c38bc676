package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command does before it looks for a device. */
class WithoutDeviceTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"help, binder [", "help run, binder run", "help fault delay, binder fault delay"})
    void helpShowsTheUsageOfAnyCommand(String words, String usage) {
        assertThat(run(words.split(" "))).isZero();
        assertThat(out.toString()).startsWith("Usage: " + usage);
    }

    @ParameterizedTest
    @CsvSource({"fre, freeze", "ps --js, --json", "fault de, delay"})
    void bashCompletesCommandsAndOptions(String typed, String completed) throws IOException {
        assertThat(run("completion")).isZero();
        Files.writeString(folder.resolve("script"), out.toString());
        String tab = """
                source ./script; COMP_LINE="binder $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_binder; echo "${COMPREPLY[@]}"
                """;

        Process bash = new ProcessBuilder("bash", "-c", tab, "bash", typed)
                .directory(folder.toFile())
                .start();

        assertThat(bash.inputReader().readLine()).isEqualTo(completed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# only a comment\n", "  only an answer\n"})
    void aScenarioWithoutStepsIsNoMatch(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("empty.txt"), text);

        assertThat(run("replay", "--check", file.toString())).isOne();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(file + ": the file has no steps");
    }

    @Test
    void runSaysWhyAJarCannotRun() throws IOException {
        Path jar = folder.resolve("app.jar");
        assertThat(run("run", jar.toString())).isOne();
        Files.writeString(jar, "text");
        assertThat(run("run", "-jar", jar.toString())).isOne();
        new JarOutputStream(Files.newOutputStream(jar)).close();
        assertThat(run("run", jar.toString())).isOne();

        assertThat(err.toString()).hasLineCount(3).containsSubsequence("no file", "as a jar", "no Main-Class");
    }

    private int run(String... args) {
        return Main.commandLine(args)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }
}
