package dev.binderemu.system.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shizuku's published stubs, as Android's build tools compiled them. The fourth, IShizukuService, needs Intent. */
class ShizukuStubsTest {
    private static final String PACKAGE = "moe.shizuku.server.";

    private static ForeignLoader loader;
    private static RoundTrip roundTrip;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        try (FileSystem aar = FileSystems.newFileSystem(Path.of("target/foreign/aidl.aar"))) {
            Path jar = Files.copy(aar.getPath("classes.jar"), folder.resolve("classes.jar"));
            loader = new ForeignLoader(jar, name -> name.startsWith(PACKAGE));
        }
        roundTrip = new RoundTrip(folder);
    }

    @AfterAll
    static void stop() throws IOException {
        roundTrip.close();
        loader.close();
    }

    @ParameterizedTest
    @CsvSource({"IRemoteProcess, 8", "IShizukuApplication, 3", "IShizukuServiceConnection, 2"})
    void everyMethodCarriesItsArgumentsAndItsResult(String name, int methods) throws Exception {
        assertThat(roundTrip.callEveryMethod(loader.loadClass(PACKAGE + name))).isEqualTo(methods);
    }
}
