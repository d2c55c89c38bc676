package dev.binderemu.driverclient.internal.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceHomeTest {
    @TempDir
    Path folder;

    @Test
    void aHostsPidIsKeptUnlessTheDeviceHasGivenItOut() {
        DeviceHome home = new DeviceHome(folder);
        int given = home.nextPid();

        assertThat(home.adoptPid(1234)).isEqualTo(1234);
        assertThat(home.adoptPid(1500)).isEqualTo(1500);
        assertThat(home.adoptPid(given)).isGreaterThan(given);
        assertThat(Stream.generate(home::nextPid).limit(10))
                .contains(1400, 1600)
                .doesNotContain(1500);
    }

    /** Threads share nothing here that processes would not. */
    @Test
    void thoseWhoAskTogetherFromTheStartEachGetPidsOfTheirOwn() {
        List<CompletableFuture<List<Integer>>> askers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> Stream.generate(new DeviceHome(folder)::nextPid)
                                .limit(200)
                                .toList(),
                        task -> new Thread(task).start()))
                .limit(8)
                .toList();

        assertThat(askers.stream()
                        .flatMap(asker -> asker.join().stream())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, 1600)
                        .mapToObj(serial -> 1000 + 100 * serial)
                        .toList());
        assertThat(folder.toFile().list()).containsExactly("next-pid");
    }

    @Test
    void aProcessThatIsStoppedWithTheFoldersOnlyLockKeepsNobodyFromAPidOrTheSecret() throws IOException {
        DeviceHome home = new DeviceHome(folder);
        String secret = home.ensureSecret().reveal();

        try (FileChannel held = FileChannel.open(folder.resolve("secret.lock"), StandardOpenOption.WRITE)) {
            held.lock();

            assertThat(home.nextPid()).isEqualTo(1000);
            assertThat(home.ensureSecret().reveal()).isEqualTo(secret);
        }
    }

    @Test
    void aStrayFileBesideTheCounterIsIgnoredAndOneInItsPlaceIsReported() throws IOException {
        DeviceHome home = new DeviceHome(folder);
        home.nextPid();
        Files.createFile(folder.resolve("next-pid/.DS_Store"));
        assertThat(home.nextPid()).isEqualTo(1100);

        Files.delete(folder.resolve("next-pid/2"));
        assertThatThrownBy(home::nextPid).hasMessageContaining("holds no counter");
    }
}
