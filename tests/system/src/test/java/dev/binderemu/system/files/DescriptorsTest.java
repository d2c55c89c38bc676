package dev.binderemu.system.files;

import static android.os.ParcelFileDescriptor.MODE_READ_ONLY;
import static android.os.ParcelFileDescriptor.createPipe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.BadParcelableException;
import android.os.DeadObjectException;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ServiceManager;
import android.os.SharedMemory;
import android.os.TransactionTooLargeException;
import android.system.OsConstants;
import com.sun.jna.Native;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.system.device.OneContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A pipe reaches its end only when every copy of its other end is closed, so each end here also proves no leak. */
@EnabledOnOs(OS.LINUX)
class DescriptorsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static OneContext device;
    private static Process server;
    private static IFiles files;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        device = new OneContext(folder);
        server = jvm(FileService.class, "files").start();
        files = connect(device.newProcess(), "files");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroyForcibly().waitFor();
        device.close();
    }

    @Test
    void anAppThatUsesNoDescriptorLoadsNoNativeCode() throws Exception {
        assertThat(files.startedWithNativeCode()).isFalse();
        assertThat(readToEnd(files.streamOf("hello"))).isEqualTo("hello");
        assertThat(Path.of("/proc/" + server.pid() + "/maps")).content().contains("/jna");
    }

    @Test
    void theReceiverSharesTheOpenFileEvenAfterItsNameIsGone(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("file"), "abcdef");
        ParcelFileDescriptor file = ParcelFileDescriptor.open(path.toFile(), MODE_READ_ONLY);
        Files.delete(path);
        assertThat(files.read(file, 2)).isEqualTo("ab");
        assertThat(readToEnd(file)).isEqualTo("cdef");
    }

    @Test
    void descriptorsCrossWhenTheCallsGoOverTcp() throws Exception {
        IFiles overTcp = connect(device.newProcess(ProcessState.builder().sharedMemory(false)), "files");
        ParcelFileDescriptor stream = overTcp.streamOf("tcp");
        assertThat(overTcp.read(stream, 2)).isEqualTo("tc");
        assertThat(readToEnd(stream)).isEqualTo("p");
    }

    @Test
    void aDescriptorArrivesAfterItsSenderHasClosedItOrExited() throws Exception {
        ParcelFileDescriptor[] gate = createPipe();
        ParcelFileDescriptor[] pipe = createPipe();
        files.block(gate[0]);
        files.writeLater(pipe[1], "closed at once");
        pipe[1].close();
        // The JDK closes a child's pipes when that exits, so a second child reads this one.
        var pipeline = ProcessBuilder.startPipeline(
                Arrays.asList(jvm(FileService.Sender.class, "files"), new ProcessBuilder("cat")));
        assertThat(pipeline.get(0).waitFor()).isZero();

        gate[0].close();
        gate[1].close();
        assertThat(readToEnd(pipe[0])).isEqualTo("closed at once");
        assertThat(pipeline.get(1).getInputStream()).hasContent("from beyond");
    }

    @Test
    void sharedMemoryIsSharedAndItsProtectionCrosses() throws Exception {
        try (SharedMemory memory = SharedMemory.create("counter", 8 << 20)) {
            ByteBuffer mapping = memory.mapReadWrite().putInt(0, 41);
            files.increment(memory);
            assertThat(mapping.getInt(0)).isEqualTo(42);
            memory.setProtect(OsConstants.PROT_READ);
            assertThatThrownBy(() -> files.increment(memory)).hasMessageContaining("EPERM");
        }
    }

    @Test
    void manyCallsThatSucceedOrFailLeaveNoDescriptorBehind() throws Exception {
        ParcelFileDescriptor[] pipe = createPipe();
        ParcelFileDescriptor[] copies = new ParcelFileDescriptor[300];
        Arrays.fill(copies, pipe[1]);
        files.ignore(copies, new byte[0]);
        assertThatThrownBy(() -> files.ignore(copies, new byte[2 << 20]))
                .isInstanceOf(TransactionTooLargeException.class);
        pipe[1].close();
        assertThat(readToEnd(pipe[0])).isEmpty();

        long before = openIn(server);
        for (int call = 0; call < 100; call++) {
            readToEnd(files.streamOf("x"));
        }
        await().atMost(PATIENCE).until(() -> openIn(server) <= before);
    }

    @Test
    void aReceiversDeathClosesWhatItHeldAndWhatWasOnItsWay() throws Exception {
        Process doomed = jvm(FileService.class, "doomed").start();
        IFiles victim = connect(device.newProcess(), "doomed");
        ParcelFileDescriptor[] gate = createPipe();
        ParcelFileDescriptor[] held = ParcelFileDescriptor.createReliablePipe();
        ParcelFileDescriptor[] queued = createPipe();
        victim.keep(held[1]);
        victim.block(gate[0]);
        victim.writeLater(queued[1], "never");
        giveUp(held[1]);

        doomed.destroyForcibly().waitFor();
        assertThatThrownBy(() -> victim.keep(queued[1])).isInstanceOf(DeadObjectException.class);
        queued[1].close();
        assertThat(readToEnd(queued[0])).isEmpty();
        assertThatThrownBy(() -> readToEnd(held[0])).hasMessage("Remote side is dead");
        gate[0].close();
        gate[1].close();
    }

    @Test
    void aProcessThatCannotReachTheDriversSocketIsToldWhy(@TempDir Path folder) throws Exception {
        try (OneContext split = new OneContext(folder)) {
            ProcessState near = split.newProcess();
            near.run(() -> ServiceManager.addService("near", new FileService()));
            readToEnd(connect(split.newProcess(), "near").streamOf("connects the near one"));
            Files.delete(split.driver().host().depot().socket());
            IFiles far = connect(split.newProcess(), "near");
            String why = "only between processes of the driver's host and user";

            assertThatThrownBy(() -> far.streamOf("lost"))
                    .isInstanceOf(BadParcelableException.class)
                    .hasMessageContaining(why);
            try (SharedMemory memory = SharedMemory.create(null, 4)) {
                assertThatThrownBy(() -> far.increment(memory))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(why);
            }
        }
    }

    /** Closes without telling the other end, as for a result. */
    private static void giveUp(ParcelFileDescriptor descriptor) {
        Parcel parcel = Parcel.obtain();
        descriptor.writeToParcel(parcel, ParcelFileDescriptor.PARCELABLE_WRITE_RETURN_VALUE);
        parcel.recycle();
    }

    private static IFiles connect(ProcessState client, String name) throws Exception {
        return IFiles.Stub.asInterface(
                Objects.requireNonNull(client.call(() -> ServiceManager.waitForService(name, PATIENCE))));
    }

    /** Has nothing but the runtime, its dependencies and these tests, and opens no module. */
    private static ProcessBuilder jvm(Class<?> main, String service) {
        String classPath = Stream.of(main, Parcel.class, DeviceHome.class, Credential.class, Native.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .map(location -> Path.of(URI.create(location.toString())).toString())
                .collect(Collectors.joining(File.pathSeparator));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dbinder.home=" + device.folder(),
                        "-cp",
                        classPath,
                        main.getName(),
                        service)
                .redirectError(Redirect.appendTo(
                        device.folder().resolve("children.log").toFile()));
    }

    private static long openIn(Process process) throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
            return open.filter(DescriptorsTest::isPipe).count();
        }
    }

    private static boolean isPipe(Path link) {
        try {
            return Files.readSymbolicLink(link).toString().startsWith("pipe:");
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static String readToEnd(ParcelFileDescriptor descriptor) throws IOException {
        try (InputStream in = new AutoCloseInputStream(descriptor)) {
            return new String(in.readAllBytes());
        }
    }
}
