package dev.binderemu.replay.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.replay.internal.backend.ReplayBackend;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences that go beside the kernel's answers. */
class ExplanationTest {
    private static final String TWO_PROCESSES = """
            1000 open
            1000 mmap 4096
            1000 BINDER_SET_CONTEXT_MGR
            2000 open
            2000 mmap 4096
            2000 BINDER_VERSION
            """;

    private static String lastExplanation(String steps) {
        List<PlayedLine> played = Transcripts.play(Transcripts.scenario(TWO_PROCESSES + steps), ReplayBackend.direct());
        return String.join("\n", played.get(played.size() - 1).explanations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BC_TRANSACTION handle=7          | There is no handle 7 in process 2000: it was released, or never received.
            BC_TRANSACTION size=5000         | The call needs 5000 bytes in the buffer of process 1000, which has only
            BC_TRANSACTION size=3000 flags=1 | where one-way calls may use 2048 bytes and 2048 of those are free.
            BC_TRANSACTION objects=fd:a      | a file descriptor, which the object in process 1000 does not accept.
            BC_REPLY                         | The thread sent a reply, but is not serving a call.
            BC_INCREFS 0 ; BC_TRANSACTION objects=handle:0 | Handle 0 is only a weak reference in process 2000
            """)
    void aRefusedSendSaysWhy(String commands, String sentence) {
        assertThat(lastExplanation("2000 " + commands + " ; read")).contains(sentence);
    }

    @Test
    void fragmentationIsToldFromAFullBuffer() {
        String held = "2000 BC_TRANSACTION size=1024 flags=1 ; BC_TRANSACTION size=1024 flags=1 ; read\n";
        String firstFreed = held + "1000 read\n1000 BC_FREE_BUFFER 0\n";

        assertThat(lastExplanation(held + "2000 BC_TRANSACTION size=3000 ; read"))
                .contains("where only 2048 of 4096 bytes are free.");
        assertThat(lastExplanation(firstFreed + "2000 BC_TRANSACTION size=3000 ; read"))
                .contains(
                        "where 3072 bytes are free but the largest gap has only 2048.",
                        "The buffer is fragmented",
                        "1024 bytes were held by 1 one-way call");
    }

    @Test
    void aCallerLearnsHowFarItsCallGot() {
        String call = "2000 BC_TRANSACTION ; read\n";

        assertThat(lastExplanation(call + "1000 kill")).contains("process 1000, which died before reading it.");
        assertThat(lastExplanation(call + "1000 read\n1000 kill")).contains("which died before replying.");
        assertThat(lastExplanation(call + "1000 read\n1000 BINDER_THREAD_EXIT"))
                .contains("whose thread exited before replying.");
    }

    @Test
    void theCallerAndNotTheServerLearnsThatAReplyWasTooLarge() {
        assertThat(lastExplanation("2000 BC_TRANSACTION ; read\n1000 read\n1000 BC_REPLY size=8000 ; read"))
                .startsWith(
                        "The reply needs 8000 bytes in the buffer of process 2000, which has only 4096 bytes in all.");
    }
}
