package dev.binderemu.zygote.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.zygote.internal.OutputSlice.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class AppOutputTest {
    private static final int LIMIT = 100;

    private final Random random = new Random(7);

    @Test
    void keepsExactlyTheLastBytesAndCountsTheRest() throws IOException {
        AppOutput output = new AppOutput(LIMIT, false);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        for (int round = 0; round < 500; round++) {
            byte[] bytes = randomBytes(random.nextInt(round + 1));
            output.stdoutSink().write(bytes);
            written.write(bytes);

            int dropped = Math.max(0, written.size() - LIMIT);
            OutputSlice kept = output.read(Position.START);
            assertThat(kept.stdout()).isEqualTo(Arrays.copyOfRange(written.toByteArray(), dropped, written.size()));
            assertThat(kept.dropped()).isEqualTo(dropped);
            assertThat(kept.stderr()).isEmpty();
        }
    }

    @Test
    void anAttachedReaderLosesNothing() throws IOException {
        AppOutput output = new AppOutput(LIMIT, true);
        byte[] bytes = randomBytes(100 * LIMIT);
        writeAndEnd(output, bytes);

        ByteArrayOutputStream read = new ByteArrayOutputStream();
        OutputSlice slice = output.read(Position.START);
        for (read.write(slice.stderr()); slice.exitStatus() == null; read.write(slice.stderr())) {
            output.acknowledge(slice.next());
            slice = output.await(slice.next()).join();
        }

        assertThat(read.toByteArray()).isEqualTo(bytes);
    }

    @Test
    void aWriterGoesOnWhenItsReaderIsGone() throws Exception {
        AppOutput output = new AppOutput(LIMIT, true);
        FutureTask<Boolean> writer = writeAndEnd(output, randomBytes(3 * LIMIT));
        await().atMost(Duration.ofSeconds(30))
                .until(() -> output.read(Position.START).stderr().length == LIMIT);
        assertThat(writer).isNotDone();

        output.detach();

        assertThat(writer.get()).isTrue();
    }

    @Test
    void theEndWakesAWaitingReader() {
        AppOutput output = new AppOutput(LIMIT, false);
        CompletableFuture<OutputSlice> next = output.await(Position.START);
        assertThat(next).isNotDone();

        output.end(3);

        assertThat(next.join().exitStatus()).isEqualTo(3);
    }

    private static FutureTask<Boolean> writeAndEnd(AppOutput output, byte[] bytes) {
        FutureTask<Boolean> writer = new FutureTask<>(() -> {
            output.stderrSink().write(bytes);
            output.end(0);
            return true;
        });
        new Thread(writer).start();
        return writer;
    }

    private byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
