package dev.binderemu.replay.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.replay.internal.backend.ReplayBackend;
import dev.binderemu.replay.internal.script.Scenario;
import dev.binderemu.replay.internal.script.ScenarioException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioTest {
    private static final String TRANSCRIPT = """
            # Grüße.
            1000 open uid=1000
              1000 returns 0

            1000 BC_ENTER_LOOPER ; read
              1000 returns 0 wrote=4
                BR_NOOP
            """;

    static Stream<Arguments> savedDifferently() {
        return Stream.of(
                Arguments.of("\uFEFF" + TRANSCRIPT, "UTF-8"),
                Arguments.of("\uFEFF" + TRANSCRIPT.replace("\n", "\r\n"), "UTF-16LE"),
                Arguments.of("\uFEFF" + TRANSCRIPT, "UTF-16BE"),
                Arguments.of("\uFEFF" + TRANSCRIPT, "UTF-32LE"),
                Arguments.of(TRANSCRIPT, "UTF-16LE"),
                Arguments.of(TRANSCRIPT, "UTF-16BE"),
                Arguments.of(TRANSCRIPT.replace("\n", "\r"), "UTF-8"),
                Arguments.of(TRANSCRIPT.replace("\n", " \t \n"), "UTF-8"),
                Arguments.of(TRANSCRIPT.replace(" ", "\t"), "UTF-8"),
                Arguments.of(TRANSCRIPT.replace(" ", "\u00a0"), "UTF-8"),
                Arguments.of(TRANSCRIPT.stripTrailing(), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void encodingsLineEndsAndBlanksPlayTheSame(String text, String charset) {
        Scenario scenario = Scenario.parse("test.binder", text.getBytes(Charset.forName(charset)));

        List<PlayedLine> played = Transcripts.play(scenario, ReplayBackend.direct());

        assertThat(Transcripts.text(played)).isEqualTo(TRANSCRIPT);
        assertThat(played).allSatisfy(step -> assertThat(step.difference()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            open                           | a step starts with a thread id or with debugfs, not with 'open'
            999 open                       | a thread id is from 1000 to 31999, not '999'
            1000                           | thread 1000 is given nothing to do
            1000 open # the server         | a comment needs a line of its own
            1000 opne                      | there is no step 'opne'
            1000 open user=1               | there is no option 'user=1'
            1000 mmap                      | mmap needs 1 argument
            1000 mmap 1MB                  | '1MB' is not a number
            1000 mmap 0x10000000000000000  | '0x10000000000000000' does not fit into 64 bits
            1001 kill                      | kill takes a process, such as 1000
            1000 BINDER_VERSON             | there is no ioctl 'BINDER_VERSON'
            1000 BC_AQUIRE 1               | there is no command 'BC_AQUIRE'
            1000 BC_ACQUIRE 1 2            | BC_ACQUIRE takes at most 1 argument, so '2' is too much
            1000 BC_ENTER_LOOPER read      | a ';' is missing after BC_ENTER_LOOPER
            1000 read 5000                 | a read's size is from 0 to 4096
            1000 BC_TRANSACTION target=1   | there is no option 'target=1'
            1000 BC_REPLY size=1 size=2    | size= is given twice
            1000 BC_REPLY objects=file:a   | there is no object type 'file'
            1000 BC_REPLY objects=fda:0    | fda needs 2 arguments
            debugfs                        | debugfs needs 1 argument
            """)
    void aMistakeNamesItsFileLineAndCause(String step, String cause) {
        assertThatThrownBy(() -> Transcripts.scenario("# A comment.\n  an answer\n" + step))
                .isInstanceOf(ScenarioException.class)
                .hasMessageStartingWith("test.binder:3: " + cause);
    }

    @Test
    void aStepOfASleepingThreadIsAMistake() {
        Scenario scenario = Transcripts.scenario("1000 open\n1000 read\n1000 read\n1000 poll\n");

        assertThatThrownBy(() -> Transcripts.play(scenario, ReplayBackend.direct()))
                .hasMessageStartingWith("test.binder:4: thread 1000 is asleep");
    }

    @Test
    void aStepTooLargeForOneFrameIsAMistake() {
        Scenario scenario = Transcripts.scenario("1000 " + "BC_REPLY size=4000000 ; ".repeat(3));

        assertThatThrownBy(() -> Transcripts.play(scenario, ReplayBackend.direct()))
                .hasMessageStartingWith("test.binder:1: one step can send at most");
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsLine() {
        byte[] bytes = "1000 open\n# Grüße.\n".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Scenario.parse("old.binder", bytes))
                .hasMessage("old.binder:2: this line is not UTF-8 text; save the file as UTF-8");
    }

    @Test
    void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> Scenario.read(folder.resolve("none")))
                .hasMessageEndingWith("none: there is no such file");
        assertThatThrownBy(() -> Scenario.read(folder)).hasMessageContaining("this is a folder");
    }

    @Test
    void aWrongOrMissingRecordedAnswerIsADifference() {
        Scenario scenario = Transcripts.scenario("1000 open\n  1000 returns EPERM\n1000 flush\n");

        assertThat(Transcripts.play(scenario, ReplayBackend.direct()))
                .map(step -> step.difference().orElseThrow())
                .containsExactly(
                        "1000 open\n  recorded: 1000 returns EPERM\n  answered: 1000 returns 0",
                        "1000 flush\n  recorded: (nothing more)\n  answered: 1000 returns 0");
    }
}
