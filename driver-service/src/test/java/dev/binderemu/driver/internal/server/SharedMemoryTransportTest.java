package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.transport.Transport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedMemoryTransportTest extends TransportContract {
    @Override
    Transport transportOf(int pid) {
        return Transport.SHARED_MEMORY;
    }

    @Test
    void mappedFilesHaveNoNameThatACrashCouldLeave() throws IOException {
        new RawThread(client.attach(2001, "caller")).exchange(0);

        assertThat(namesIn(sharedFolder())).containsExactly("depot", "lock", "socket");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(sharedFolder())))
                .isEqualTo("rwx------");
    }

    @Test
    void theDriverUnmapsWhatADeadProcessHad() throws IOException {
        Path maps = Path.of("/proc/self/maps");
        assumeTrue(Files.exists(maps));
        RawThread kept = new RawThread(client.attach(2001, "caller"));
        kept.exchange(0);
        String shared = sharedFolder().toString();
        assertThat(Files.readAllLines(maps))
                .filteredOn(line -> line.contains(shared))
                .hasSize(6);

        client.release();

        // The client's own two mappings are in this JVM too, and still reachable.
        eventually()
                .until(() -> Files.readAllLines(maps).stream()
                                .filter(line -> line.contains(shared))
                                .count()
                        == 4);
        kept.close();
    }

    @Test
    void aClientThatCannotReachTheSocketGetsTcp() throws IOException {
        Files.delete(sharedFolder().resolve("socket"));

        DriverFile late = driver.open(OpenOptions.of("late", null));

        assertThat(late.transport()).isEqualTo(Transport.TCP);
        assertThat(new RawThread(client.attach(2001, "early process, late thread"))
                        .exchange(256)
                        .returns())
                .isNotEmpty();
    }

    @Test
    void aDriverRemovesItsOwnFolderAndThoseOfCrashedOnes() throws IOException {
        Path parent = Files.createDirectory(folder.resolve("after-crash"));
        Files.createFile(
                Files.createDirectory(parent.resolve("binder-emulator-1")).resolve("lock"));

        new TestDriver(parent, settings -> settings).close();

        assertThat(namesIn(parent)).containsExactly("home");
    }

    private Path sharedFolder() throws IOException {
        return folder.resolve(namesIn(folder).get(0));
    }

    private static List<String> namesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
