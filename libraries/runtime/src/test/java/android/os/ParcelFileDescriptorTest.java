package android.os;

import static android.os.Fixtures.written;
import static android.os.ParcelFileDescriptor.parseMode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ParcelFileDescriptorTest {
    @TempDir
    Path folder;

    @Test
    void aFileOpensInEachMode() throws IOException {
        File file = folder.resolve("file").toFile();
        assertThatThrownBy(() -> ParcelFileDescriptor.open(file, parseMode("r")))
                .isInstanceOf(FileNotFoundException.class)
                .hasMessageEndingWith("open failed: ENOENT (No such file or directory)");
        write(ParcelFileDescriptor.open(file, parseMode("w")), "abc");
        write(ParcelFileDescriptor.open(file, parseMode("wa")), "d");
        write(ParcelFileDescriptor.open(file, parseMode("rw")), "X");
        assertThat(file).hasContent("Xbcd");
        write(ParcelFileDescriptor.open(file, parseMode("wt")), "yz");
        try (ParcelFileDescriptor readOnly = ParcelFileDescriptor.open(file, parseMode("r"))) {
            assertThat(readOnly.getStatSize()).isEqualTo(2);
            assertThatThrownBy(() -> write(readOnly, "no")).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aParcelHoldsItsOwnCopyUntilItIsRecycled() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        assertThat(pipe[0].getStatSize()).isEqualTo(-1);
        Parcel parcel = written(out -> pipe[1].writeToParcel(out, Parcelable.PARCELABLE_WRITE_RETURN_VALUE));
        assertThat(parcel.hasFileDescriptors()).isTrue();
        assertThatThrownBy(pipe[1]::getFd).hasMessage("Already closed");
        write(ParcelFileDescriptor.CREATOR.createFromParcel(parcel), "through");
        parcel.recycle();
        assertThat(readToEnd(pipe[0])).isEqualTo("through");
    }

    @Test
    void aBundleLetsGoOfADescriptorOnceItIsRead() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        Bundle bundle = new Bundle();
        bundle.putParcelable("fd", pipe[1]);
        Bundle received = Fixtures.sent(bundle);
        pipe[1].close();
        assertThat(received.hasFileDescriptors()).isTrue();
        write(received.getParcelable("fd"), "inside");
        assertThat(readToEnd(pipe[0])).isEqualTo("inside");
    }

    @Test
    void aDescriptorThatNobodyClosesIsClosedWhenCollected() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createReliablePipe();
        written(out -> pipe[1].writeToParcel(out, 0));
        pipe[1] = null;
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
            System.gc();
            assertThatThrownBy(pipe[0]::checkError).hasMessage("Remote side was leaked");
        });
        pipe[0].close();
    }

    @Test
    void aClosedDescriptorCannotBeWrittenOrDuplicated() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        int number = pipe[0].getFd();
        pipe[1].close();
        pipe[0].close();
        assertThatThrownBy(() -> pipe[0].writeToParcel(Parcel.obtain(), 0)).hasMessageContaining("Bad file descriptor");
        assertThatThrownBy(() -> ParcelFileDescriptor.fromFd(number)).hasMessageContaining("Bad file descriptor");
    }

    @Test
    void aReliablePipeTellsHowItsWriterEnded() throws IOException {
        ParcelFileDescriptor[] fine = ParcelFileDescriptor.createReliablePipe();
        write(fine[1], "all");
        assertThat(readToEnd(fine[0])).isEqualTo("all");

        ParcelFileDescriptor[] failed = ParcelFileDescriptor.createReliablePipe();
        failed[1].closeWithError("disk full");
        assertThatThrownBy(() -> readToEnd(failed[0])).hasMessage("Remote error: disk full");

        ParcelFileDescriptor[] detached = ParcelFileDescriptor.createReliablePipe();
        ParcelFileDescriptor.adoptFd(detached[1].detachFd()).close();
        assertThatThrownBy(() -> readToEnd(detached[0]))
                .isInstanceOf(ParcelFileDescriptor.FileDescriptorDetachedException.class);
    }

    @Test
    void aSocketPairCarriesBothWays() throws IOException {
        ParcelFileDescriptor[] pair = ParcelFileDescriptor.createSocketPair();
        new FileOutputStream(pair[0].getFileDescriptor()).write(7);
        assertThat(new FileInputStream(pair[1].getFileDescriptor()).read()).isEqualTo(7);
        write(pair[1], "back");
        assertThat(readToEnd(pair[0])).isEqualTo("back");
    }

    @Test
    void aListenerHearsOfTheCloseOnItsHandler() throws Exception {
        HandlerThread thread = new HandlerThread("listener");
        thread.start();
        CompletableFuture<String> heard = new CompletableFuture<>();
        ParcelFileDescriptor.open(
                        folder.resolve("file").toFile(),
                        parseMode("w"),
                        new Handler(thread.getLooper()),
                        error -> heard.complete(Thread.currentThread().getName() + ": " + error.getMessage()))
                .closeWithError("no");
        assertThat(heard.get(60, TimeUnit.SECONDS)).isEqualTo("listener: Remote error: no");
        thread.quit();
    }

    private static void write(ParcelFileDescriptor descriptor, String text) throws IOException {
        try (OutputStream out = new AutoCloseOutputStream(descriptor)) {
            out.write(text.getBytes());
        }
    }

    private static String readToEnd(ParcelFileDescriptor descriptor) throws IOException {
        try (InputStream in = new AutoCloseInputStream(descriptor)) {
            return new String(in.readAllBytes());
        }
    }
}
