package dev.binderemu.zygote.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.zygote.internal.OutputSlice.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real child JVMs on real drivers. */
class ZygoteTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static DeviceHome home;
    private static Drivers drivers;
    private static Zygote zygote;
    private static ProcessState client;

    @BeforeAll
    static void boot(@TempDir Path folder) {
        home = new DeviceHome(folder);
        drivers = new Drivers(home);
        zygote = Zygote.start(ZygoteSettings.of(home));
        client = ProcessState.builder().home(folder).build();
        client.startThreadPool();
    }

    @AfterAll
    static void stop() throws Exception {
        client.close();
        zygote.close();
        drivers.close();
    }

    @Test
    void anAppStartsAsWhoItWasAskedToBeAndEndsWithItsMain(@TempDir Path directory) throws Exception {
        ForkedApp app = zygote.fork(Forks.testApp("describe")
                .uid(1234)
                .directory(directory)
                .jvmOption("-Doption=$(echo a); b")
                .jvmOption("-XX:+UseG1GC")
                .jvmOption("-Xmx32m"));

        OutputSlice output = outputAtEnd(app);
        assertThat(output.exitStatus()).isZero();
        String said = new String(output.stdout(), UTF_8);
        assertThat(said.lines())
                .startsWith(
                        "pid=" + app.pid() + " uid=1234",
                        "open=true pool=true stdin=-1",
                        "spring=false zygote=false self=true",
                        "directory=" + directory.toRealPath(),
                        "option=$(echo a); b");
        Credential credential = Credential.parse(new String(output.stderr(), UTF_8));
        assertThat(credential.identity()).isEqualTo(new Identity(app.pid(), 1234, Identity.APP));
        assertThat(said).doesNotContain(home.ensureSecret().reveal(), credential.signature());
    }

    @Test
    void keepsBothStreamsApartToTheByteWithTheStatus() {
        ForkedApp app = zygote.fork(Forks.testApp("bytes", "42"));

        OutputSlice output = outputAtEnd(app);
        assertThat(output.exitStatus()).isEqualTo(42);
        assertThat(output.stdout()).hasSize(256).startsWith(0, 1, 2).endsWith(0xfe, 0xff);
        assertThat(output.stderr()).hasSize(256).startsWith(0xff, 0xfe).endsWith(1, 0);
        assertThat(app.uid()).isEqualTo(DeviceHome.freshUid(app.pid()));
    }

    @Test
    void anUncaughtExceptionIsPrintedAndEndsTheAppWithOne() {
        OutputSlice output = outputAtEnd(zygote.fork(Forks.testApp("throw")));

        assertThat(output.exitStatus()).isOne();
        assertThat(new String(output.stderr(), UTF_8))
                .startsWith("Exception in thread \"main\" java.lang.IllegalStateException: as asked");
    }

    @Test
    void anAppThatCannotStartIsRefusedInOneLine() {
        assertRefused(zygote, new ForkRequest("no.Such", List.of()), "Class no.Such was not found");
        assertRefused(zygote, new ForkRequest("java.lang.String", List.of()), "has no 'public static void main");
        assertRefused(zygote, Forks.testApp("describe").context("nowhere"), "nowhere");
        assertRefused(zygote, Forks.testApp("describe").jvmOption("-Xwrong"), "Unrecognized option: -Xwrong");
        assertThat(zygote.apps()).noneMatch(app -> app.info().name().equals("no.Such"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void freezingTellsEveryDriverAndStopsTheJvm() throws Exception {
        ForkedApp app = zygote.fork(Forks.testApp("serve", "cold"));
        List<IBinder> services = List.of(find("vndbinder", "cold"), find("binder", "cold"));

        app.freeze();
        await().atMost(PATIENCE).until(() -> Drivers.stateOf(app.info().hostPid()) == 'T');
        assertThat(app.info().state()).isEqualTo(AppInfo.State.FROZEN);
        for (IBinder service : services) {
            assertThatExceptionOfType(DeadObjectException.class).isThrownBy(() -> call(service, 0));
        }

        app.thaw();
        for (IBinder service : services) {
            assertThat(call(service, 0)).isTrue();
        }

        CountDownLatch died = new CountDownLatch(1);
        services.get(0).linkToDeath(died::countDown, 0);
        app.freeze();
        app.kill();
        died.await();
        assertThat(app.exited().join()).isEqualTo(137);
    }

    @Test
    void aDriverThatCannotBeToldDoesNotKeepAnAppFrozenInTheOthers(@TempDir Path elsewhere) throws Exception {
        ForkedApp app = zygote.fork(Forks.testApp("serve", "thawed"));
        IBinder service = find("binder", "thawed");
        app.freeze();

        try (DriverServer stranger = DriverServer.start(DriverSettings.of("alien", new DeviceHome(elsewhere)))) {
            home.publish(new ServiceRecord(ServiceRecord.Kind.DRIVER, "alien", stranger.endpoint(), null, 0));
            assertThatExceptionOfType(ZygoteException.class)
                    .isThrownBy(app::thaw)
                    .withMessageContaining("Cannot tell the driver of alien");
        } finally {
            home.withdraw(ServiceRecord.Kind.DRIVER, "alien");
        }

        assertThat(call(service, 0)).isTrue();
        app.kill();
    }

    @Test
    void anAppThatIsServingIsNotFrozenAnywhere() throws Exception {
        ForkedApp app = zygote.fork(Forks.testApp("serve", "busy"));
        IBinder vendor = find("vndbinder", "busy");
        new Thread(new FutureTask<>(() -> call(vendor, Integer.MAX_VALUE))).start();
        app.output().await(Position.START).join();

        assertThatExceptionOfType(ZygoteException.class)
                .isThrownBy(app::freeze)
                .withMessageContaining("in the middle of a call on vndbinder");

        assertThat(call(find("binder", "busy"), 0)).isTrue();
        app.kill();
    }

    @Test
    void aForkTakesAWaitingJvmAndTheLimitRefusesTheNext() {
        Set<Long> before = childPids();
        ForkedApp app;
        try (Zygote small = Zygote.start(ZygoteSettings.of(home).withPoolSize(1).withLimits(1, 1024))) {
            small.fillPool();
            await().atMost(PATIENCE).until(() -> small.spareCount() == 1);
            Set<Long> waiting = childPids();

            app = small.fork(Forks.testApp("serve", "warm"));

            assertThat(waiting).contains(app.info().hostPid());
            await().atMost(PATIENCE).until(() -> small.spareCount() == 1);
            assertRefused(small, Forks.testApp("describe"), "limit of 1 apps");
        }
        assertThat(app.isAlive()).isFalse();
        assertThat(childPids()).isSubsetOf(before);
    }

    @Test
    void onlyAnInstalledAppGetsTheWaitingJvmThatHasTheFramework(@TempDir Path classes) throws Exception {
        Path intent =
                Files.writeString(classes.resolve("Intent.java"), "package android.content; public class Intent {}");
        Path main = Files.writeString(classes.resolve("Main.java"), """
                public class Main {
                    public static void main(String[] args) {
                        System.out.print(android.content.Intent.class.getFields().length == 0 ? "own" : "framework");
                    }
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                classes.toString(),
                                intent.toString(),
                                main.toString()))
                .isZero();
        Supplier<ForkRequest> request = () -> new ForkRequest("Main", List.of()).classPath(classes.toString());
        String framework = RuntimeClassPath.locateFramework(home);
        try (Zygote pooled = Zygote.start(ZygoteSettings.of(home).withPoolSize(1))) {
            pooled.fillPool();
            ProcessHandle prepared = await().atMost(PATIENCE)
                    .until(
                            () -> ProcessHandle.current()
                                    .children()
                                    .filter(child -> child.info()
                                            .commandLine()
                                            .orElse("")
                                            .contains(framework))
                                    .findAny(),
                            Optional::isPresent)
                    .orElseThrow();

            // The second finds no plain JVM waiting.
            List<ForkedApp> programs = List.of(pooled.fork(request.get()), pooled.fork(request.get()));
            ForkedApp installed = pooled.fork(request.get().installedApp());

            assertThat(programs)
                    .allSatisfy(program -> assertThat(outputAtEnd(program).stdout())
                            .asString(UTF_8)
                            .isEqualTo("own"));
            assertThat(installed.info().hostPid()).isEqualTo(prepared.pid());
            assertThat(outputAtEnd(installed).stdout()).asString(UTF_8).isEqualTo("framework");
        }
    }

    @Test
    void aProcessThatAnAppLeftBehindDoesNotHoldUpItsEnd() {
        OutputSlice output = outputAtEnd(zygote.fork(Forks.testApp("leave-a-child")));

        ProcessHandle.of(Long.parseLong(new String(output.stdout(), UTF_8).strip()))
                .ifPresent(ProcessHandle::destroy);
        assertThat(output.exitStatus()).isZero();
    }

    @Test
    void anAppThatWaitsForADebuggerSaysWhere() {
        ForkedApp app = zygote.fork(
                Forks.testApp("describe").jvmOption("-agentlib:jdwp=transport=dt_socket,server=y,address=127.0.0.1:0"));

        assertThat(new String(app.output().await(Position.START).join().stdout(), UTF_8))
                .startsWith("Listening for transport dt_socket");
        app.kill();
    }

    @Test
    void anAppCollectsItsGarbageWhenAsked() {
        ForkedApp app = zygote.fork(Forks.testApp("serve", "tidy").jvmOption("-Xlog:gc"));

        // Java 17 drops a request that comes while a class is being unzipped.
        await().atMost(PATIENCE).until(() -> {
            app.collectGarbage();
            return new String(app.output().read(Position.START).stdout(), UTF_8).contains("System.gc()");
        });
        app.kill();
    }

    private static void assertRefused(Zygote by, ForkRequest request, String cause) {
        assertThatExceptionOfType(ZygoteException.class)
                .isThrownBy(() -> by.fork(request))
                .withMessageContaining(cause)
                .withMessageNotContaining("\n");
    }

    private static OutputSlice outputAtEnd(ForkedApp app) {
        app.exited().join();
        return app.output().read(Position.START);
    }

    private static IBinder find(String context, String name) throws Exception {
        return client.context(context).call(() -> ServiceManager.waitForService(name));
    }

    private static boolean call(IBinder service, int sleepMillis) throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeInt(sleepMillis);
        return service.transact(IBinder.FIRST_CALL_TRANSACTION, data, Parcel.obtain(), 0);
    }

    private static Set<Long> childPids() {
        return ProcessHandle.current().children().map(ProcessHandle::pid).collect(Collectors.toSet());
    }
}
