package dev.binderemu.protocol.internal.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreezingTest {
    @Test
    void aProcessThatIsMakingACallIsFrozenWhenThatHasReturned() throws IOException {
        Iterator<Errno> answers = List.of(Errno.EAGAIN, Errno.EAGAIN, Errno.OK).iterator();

        Freezing.insist(Duration.ofMinutes(1), () -> answer(answers.next()));

        assertThat(answers).isExhausted();
    }

    @Test
    void patienceEndsAndOtherRefusalsAreFinal() {
        assertThatThrownBy(() -> Freezing.insist(Duration.ZERO, () -> answer(Errno.EAGAIN)))
                .hasMessageContaining("EAGAIN");
        assertThatThrownBy(() -> Freezing.insist(Duration.ofDays(1), () -> answer(Errno.EPERM)))
                .hasMessageContaining("EPERM");
    }

    private static void answer(Errno errno) throws ErrnoException {
        MessageWriter response = new MessageWriter(0).response(errno, 0, 0);
        ErrnoException.check("BINDER_FREEZE", new MessageReader().wrap(response.message()));
    }
}
