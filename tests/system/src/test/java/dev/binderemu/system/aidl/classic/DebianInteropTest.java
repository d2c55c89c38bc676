package dev.binderemu.system.aidl.classic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The client and the server are compiled once, against our stubs. Putting Debian's ahead of those on a class
 * path therefore also shows that the two have the same Java API.
 */
class DebianInteropTest {
    private static final Deque<AutoCloseable> STARTED = new ArrayDeque<>();

    private static Map<String, Path> stubs;
    private static Zygote zygote;

    @BeforeAll
    static void startTheServers(@TempDir Path folder) throws Exception {
        Path ours = Path.of(IClassic.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        stubs = Map.of("ours", ours, "debian", DebianStubs.build(folder.resolve("debian")));
        DeviceHome home = new DeviceHome(folder.resolve("home"));
        STARTED.push(DriverServer.start(DriverSettings.of("binder", home)));
        STARTED.push(ServiceManagerServer.start(ServiceManagerSettings.of("binder", home)));
        zygote = Zygote.start(ZygoteSettings.of(home));
        STARTED.push(zygote);
        stubs.keySet().forEach(compiler -> fork(ClassicServer.class, compiler, compiler));
    }

    @AfterAll
    static void stop() throws Exception {
        while (!STARTED.isEmpty()) {
            STARTED.pop().close();
        }
    }

    @ParameterizedTest(name = "client {0}, server {1}")
    @CsvSource({"debian, ours", "ours, debian", "debian, debian"})
    void everyConstructCrossesBetweenTwoJvms(String client, String server) throws Exception {
        ForkedApp app = fork(ClassicClient.class, client, server);

        int status = app.exited().get();

        OutputSlice output = app.output().read(OutputSlice.Position.START);
        assertThat(status).as(new String(output.stderr(), UTF_8)).isZero();
        assertThat(new String(output.stdout(), UTF_8))
                .contains("stubs from " + stubs.get(client).toUri().toURL());
    }

    private static ForkedApp fork(Class<?> main, String compiler, String serviceName) {
        String classPath = stubs.get(compiler) + File.pathSeparator + System.getProperty("java.class.path");
        return zygote.fork(new ForkRequest(main.getName(), List.of(serviceName, compiler)).classPath(classPath));
    }
}
