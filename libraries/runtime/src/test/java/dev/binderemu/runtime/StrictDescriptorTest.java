package dev.binderemu.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.ParcelFileDescriptor;
import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class StrictDescriptorTest extends StrictFixture {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closingOnlyAPlainStreamEndsAPipeUnlessTheProcessIsStrict(boolean strict) throws Exception {
        beStrict(strict);
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (ParcelFileDescriptor reader = pipe[0];
                ParcelFileDescriptor writer = pipe[1]) {
            new FileOutputStream(writer.getFileDescriptor()).close();

            await().until(() -> warnings().size() == 1);
            if (strict) {
                assertThat(Posix.load().isReadable(reader.getFd())).isFalse();
            } else {
                assertThat(new AutoCloseInputStream(reader).read()).isEqualTo(-1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDescriptorOutlivesItsPlainStreams(boolean strict, @TempDir Path folder) throws Exception {
        beStrict(strict);
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        Path path = folder.resolve("file");
        try (ParcelFileDescriptor writer = pipe[1];
                ParcelFileDescriptor file =
                        ParcelFileDescriptor.open(path.toFile(), ParcelFileDescriptor.parseMode("w"))) {
            for (ParcelFileDescriptor target : new ParcelFileDescriptor[] {writer, file, writer, file}) {
                FileOutputStream stream = new FileOutputStream(target.getFileDescriptor());
                stream.write('a');
                stream.getChannel().close();
                assertThatThrownBy(() -> stream.write('b')).isInstanceOf(IOException.class);
            }
        }
        try (InputStream in = new AutoCloseInputStream(pipe[0])) {
            assertThat(in).hasContent("aa");
        }
        assertThat(path).hasContent("aa");
    }

    @Test
    void closingWakesEveryThreadThatIsBlockedOnTheDescriptor() throws Exception {
        ParcelFileDescriptor[] sockets = ParcelFileDescriptor.createSocketPair();
        InputStream in = new AutoCloseInputStream(sockets[0]);
        OutputStream out = new AutoCloseOutputStream(sockets[0]);
        FutureTask<?> read = blocked(in::read);
        FutureTask<?> write = blocked(() -> {
            out.write(new byte[8 << 20]);
            return 0;
        });

        in.close();

        assertThatThrownBy(read::get).hasCauseInstanceOf(InterruptedIOException.class);
        assertThatThrownBy(write::get).hasCauseInstanceOf(InterruptedIOException.class);
        sockets[1].close();
    }

    @Test
    void closingWakesAPlainStreamsReader() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        FutureTask<?> read = blocked(new FileInputStream(pipe[0].getFileDescriptor())::read);

        pipe[0].close();

        assertThatThrownBy(read::get).hasCauseInstanceOf(IOException.class);
        assertThat(pipe[0].getFileDescriptor().valid()).isFalse();
        pipe[1].close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStrictProcessLosesADescriptorWhoseOwnerIsCollected(boolean strict) throws Exception {
        beStrict(strict);
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        new AutoCloseOutputStream(pipe[1]).close();
        FileInputStream stream = new FileInputStream(pipe[0].getFileDescriptor());
        pipe[0] = null;

        await().until(() -> {
            System.gc();
            return warnings().size() == 1;
        });

        assertThat(log()).contains("A resource failed to call close");
        if (strict) {
            var descriptor = stream.getFD();
            await().until(() -> !descriptor.valid());
        } else {
            assertThat(stream.read()).isEqualTo(-1);
        }
    }

    @Test
    void aReliableDescriptorThatIsCollectedReportsALeak() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createReliablePipe();
        try (InputStream in = new AutoCloseInputStream(pipe[0])) {
            FutureTask<?> read = blocked(in::read);
            pipe[1] = null;
            await().until(() -> {
                System.gc();
                return read.isDone();
            });
            assertThatThrownBy(read::get).hasRootCauseMessage("Remote side was leaked");
        }
    }

    private static FutureTask<?> blocked(Callable<Integer> transfer) {
        FutureTask<Integer> task = new FutureTask<>(transfer);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        await().until(() -> {
            StackTraceElement[] stack = thread.getStackTrace();
            return stack.length > 0
                    && stack[0].isNativeMethod()
                    && stack[0].getClassName().startsWith("java.io.File");
        });
        return task;
    }
}
