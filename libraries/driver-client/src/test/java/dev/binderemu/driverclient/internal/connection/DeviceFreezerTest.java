package dev.binderemu.driverclient.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceFreezerTest implements DeviceFreezer.Drivers {
    private final Deque<Errno> answers = new ArrayDeque<>();
    private final List<String> asked = new ArrayList<>();

    @Test
    void aProcessThatIsMakingACallIsFrozenWhenThatHasReturned() {
        answering(Duration.ofMinutes(1), Errno.EAGAIN, Errno.EAGAIN, Errno.OK, Errno.EINVAL)
                .freeze(7, () -> asked.add("stop"));

        assertThat(asked).containsExactly("freeze a", "freeze a", "freeze a", "freeze b", "stop");
    }

    @Test
    void whenPatienceEndsTheProcessIsThawedEverywhere() {
        DeviceFreezer hasty = answering(Duration.ZERO, Errno.OK, Errno.EAGAIN, Errno.OK, Errno.OK);

        assertThatThrownBy(() -> hasty.freeze(7, () -> asked.add("stop")))
                .hasMessageContaining("middle of a call on b");
        assertThat(asked).containsExactly("freeze a", "freeze b", "thaw a", "thaw b");
    }

    @Test
    void anotherRefusalIsFinalAndKeepsNoDriverFromThawing() {
        DeviceFreezer refused = answering(Duration.ofDays(1), Errno.EPERM, Errno.OK);

        assertThatThrownBy(() -> refused.thaw(7)).hasMessageContaining("EPERM");
        assertThat(asked).containsExactly("thaw a", "thaw b");
    }

    private DeviceFreezer answering(Duration patience, Errno... inTurn) {
        answers.addAll(List.of(inTurn));
        return new DeviceFreezer(this, patience, IllegalStateException::new);
    }

    @Override
    public List<String> contexts() {
        return List.of("a", "b");
    }

    @Override
    public void ioctl(String context, int pid, boolean frozen) throws DriverErrnoException {
        asked.add((frozen ? "freeze " : "thaw ") + context);
        MessageWriter response = new MessageWriter(0).response(answers.remove(), 0, 0);
        DriverErrnoException.check("BINDER_FREEZE", new MessageReader().wrap(response.message()));
    }
}
