package dev.binderemu.cli.internal;

import static dev.binderemu.cli.internal.Shell.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.cli.internal.Shell.Job;
import dev.binderemu.cli.internal.Shell.Result;
import dev.binderemu.cli.internal.device.DeviceLock;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands against one device, which {@code up --detach} starts and {@code down} ends. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts dozens of JVMs")
class DeviceIT {
    private static final String CLASSES =
            Path.of("target/test-classes").toAbsolutePath().toString();

    private static Shell shell;
    private static DeviceHome home;
    private static ProcessState guest;
    private static String server;

    @BeforeAll
    static void up(@TempDir Path directory) throws Exception {
        shell = new Shell(directory).with("BINDER_ZYGOTE_POOLSIZE", "1");
        home = new DeviceHome(shell.home());
        Files.writeString(directory.resolve("input"), "Z");
        assertThat(shell.binder("up", "--detach", "--random-ports").ok())
                .hasLineCount(1 + 8 + 1)
                .contains("/inspector/")
                .doesNotContain("ticket");
        guest = ProcessState.builder().home(home.path()).name("a\u001b[2Jguest").build();
        server = serve("app");
    }

    @AfterAll
    static void downLeavesNothing() throws IOException {
        ProcessHandle device =
                ProcessHandle.of(DeviceLock.holder(home).orElseThrow().pid()).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(device), device.descendants()).toList();

        assertThat(shell.binder("down").ok()).isEmpty();

        assertThat(all).allMatch(process -> process.info().command().isEmpty());
        assertThat(home.services()).isEmpty();
        assertThat(home.logs().resolve("device.log"))
                .content()
                .doesNotContain("ERROR", home.ensureSecret().reveal());
        guest.close();
        shell.binder("ps").failsWith(1, "is not running", "binder up");
    }

    @Test
    void statusGivesEachContextsOwnPorts() {
        JsonNode status =
                JsonMapper.shared().readTree(shell.binder("status", "--json").ok());

        assertThat(status.get("contexts")
                        .valueStream()
                        .map(context -> context.get("name").asString()))
                .containsExactly("binder", "hwbinder", "vndbinder");
        assertThat(status.findValuesAsString("http")).hasSize(8).doesNotHaveDuplicates();
        JsonNode first = status.get("contexts").get(0);
        assertThat(first.get("rsocket").asString()).matches("127\\.0\\.0\\.1:\\d+");
        assertThat(first.get("http").asString()).matches("http://127\\.0\\.0\\.1:\\d+");
        assertThat(first.get("transport").asString()).isIn("shared-memory", "tcp");
    }

    @Test
    void theInspectorIsWhereStatusSaysAndInspectAddsATicket() throws IOException {
        String page = JsonMapper.shared()
                .readTree(shell.binder("status", "--json").ok())
                .get("inspector")
                .asString();

        assertThat(URI.create(page + "api/device").toURL().openStream())
                .asString(StandardCharsets.UTF_8)
                .contains("hwbinder", "vndbinder");
        assertThat(shell.binder("inspect").ok())
                .startsWith(page + "#ticket=")
                .doesNotContain(home.ensureSecret().reveal());
    }

    @Test
    void waitingJvmsRehearseOnADriverThatLetsNoGuestIn() {
        DeviceHome stage = new DeviceHome(home.path().resolve("rehearsal"));
        await().atMost(PATIENCE).until(() -> !stage.services().isEmpty());

        try (ProcessState stranger = ProcessState.builder()
                .home(stage.path())
                .defaultContext("rehearsal")
                .build()) {
            assertThatThrownBy(stranger::pid).hasMessageContaining("turned this process away");
        }
        assertThat(stage.ensureSecret().matches(home.ensureSecret().reveal())).isFalse();
        assertThat(shell.binder("status").ok() + shell.binder("ps").ok()).doesNotContain("rehearsal");
    }

    @Test
    void aSecondUpIsRefused() {
        shell.binder("up", "--detach", "--random-ports").failsWith(1, "already running", "binder down");
    }

    @Test
    void runRelaysAllOutputAndTheStatus() {
        Result run = shell.binder(run("--uid=1234", "input", "--uid", "@input", "--", "$HOME", "", "-h"));

        assertThat(run.err()).isEqualTo("uid 1234 reads Z[input, --uid, @input, --, $HOME, , -h]\n");
        assertThat(run.out())
                .isEqualTo(IntStream.range(0, TestApp.LINES)
                        .mapToObj(line -> line + " ü\n")
                        .collect(Collectors.joining()));
        assertThat(run.status()).isEqualTo(7);
    }

    @Test
    void aMissingClassGetsOneLine() {
        shell.binder("run", "--detach", "--class-path", CLASSES, "no.Such").failsWith(1, "no.Such", "--class-path");
    }

    @Test
    void interruptingRunEndsItsApp() {
        Job run = shell.start(run("--name=attached", "serve", "attached"));
        String hostPid = await().atMost(PATIENCE).until(run::outSoFar, out -> out.endsWith("\n"));

        run.interrupt();

        assertThat(ProcessHandle.of(Long.parseLong(hostPid.strip()))).isEmpty();
    }

    @Test
    void anAppIsFrozenThawedAndKilledByItsPidOrName() throws Exception {
        String pid = serve("victim");

        shell.binder("freeze", pid).ok();
        assertThat(shell.binder("ps").ok())
                .containsPattern("(?m)^" + pid + " +\\d+ +app +frozen .* victim$")
                .containsPattern("(?m)^" + guest.pid() + " +" + guest.uid() + " +guest .* a\\?\\[2Jguest$");
        shell.binder("thaw", "victim").ok();
        assertThat(guest.call(() -> ServiceManager.checkService("victim").pingBinder()))
                .isTrue();
        shell.binder("kill", pid).ok();

        assertThat(shell.binder("ps", "--all").ok()).containsPattern("(?m)^" + pid + " .* exited\\(137\\) ");
        assertThat(shell.binder("logs", "victim").ok()).matches("\\d+\n");
        shell.binder("kill", pid).failsWith(1, "already ended");
    }

    @Test
    void aGuestIsListedButIsNotTheZygotesToKill() {
        int pid = guest.pid();
        JsonNode listed =
                JsonMapper.shared().readTree(shell.binder("ps", "--json").ok());

        assertThat(listed.valueStream().filter(process -> process.get("pid").asInt() == pid))
                .singleElement()
                .satisfies(process -> {
                    assertThat(process.get("kind").asString()).isEqualTo("guest");
                    assertThat(process.get("contexts").get(0).asString()).isEqualTo("binder");
                });
        shell.binder("kill", String.valueOf(pid)).failsWith(1, "is a guest", "did not fork");
    }

    @Test
    void runTakesTheMainClassAndClassPathOfAJar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", TestApp.class.getName());
        manifest.getMainAttributes()
                .putValue("Class-Path", Path.of(CLASSES).toUri().toString());
        new JarOutputStream(Files.newOutputStream(shell.home().resolveSibling("app.jar")), manifest).close();

        Result run = shell.binder("run", "app.jar", "input", "--flag");

        assertThat(run.err()).endsWith("reads Z[input, --flag]\n");
        assertThat(run.status()).isEqualTo(7);
    }

    @Test
    void serviceListGoesOnPastAServiceThatDoesNotAnswer() throws Exception {
        ReentrantLock lock = new ReentrantLock();
        try (ProcessState stuck = RunningDevice.at(home).join("stuck", "binder")) {
            stuck.run(() -> ServiceManager.addService("deadlocked", new Binder() {
                @Override
                public String getInterfaceDescriptor() {
                    lock.lock();
                    lock.unlock();
                    return "test.IStuck";
                }
            }));

            lock.lock();
            try {
                assertThat(shell.binder("service", "list").ok())
                        .contains("\tdeadlocked: [] (not answering", "\tmanager: [android.os.IServiceManager]");
            } finally {
                lock.unlock();
            }
        }
    }

    @Test
    void aNameOnOneContextIsUnknownOnTheOthers() throws Exception {
        assertThat(shell.binder("service", "list").ok())
                .matches(
                        "Found \\d+ services:\n0\tapp: \\[test.IApp]\n(?s).*\tmanager: \\[android.os.IServiceManager].*");
        assertThat(shell.binder("service", "--context", "vndbinder", "check", "app")
                        .ok())
                .isEqualTo("Service app: not found\n");
        assertThat(guest.context("hwbinder").call(() -> ServiceManager.checkService("app")))
                .isNull();
    }

    @Test
    void anInjectedFaultShowsInWhyAndInBothTraces() throws Exception {
        IBinder app = guest.call(() -> ServiceManager.checkService("app"));
        String id = shell.binder("fault", "fail", "no-space", "--service", "app", "--pid", "app")
                .ok()
                .strip();
        Job live = shell.start("trace", "--failed", "--pid", "app", "--count", "1");
        await().atMost(PATIENCE)
                .until(() -> !app.pingBinder() && !live.process().isAlive());

        assertThat(live.finish().ok())
                .contains(
                        "a?[2Jguest(" + guest.pid() + ") -> app(" + server + ")  IApp.ping",
                        "FAILED",
                        "injected fault " + id);
        assertThat(shell.binder("why").ok())
                .contains(
                        "test.IApp.ping in process " + server,
                        "failed by injected fault " + id,
                        "Fault " + id + " is injected");
        assertThat(shell.binder("fault", "list").ok())
                .containsPattern("binder +" + id + " +armed +\\d+ +fail calls to 'app'.* as no-space");
        shell.binder("fault", "clear", id).ok();
        assertThat(app.pingBinder()).isTrue();

        assertThat(shell.binder("trace", "--output", "trace.json", "--service", "app")
                        .ok())
                .isEmpty();
        JsonNode trace = JsonMapper.shared().readTree(shell.home().resolveSibling("trace.json"));
        assertThat(trace.findValuesAsString("ph")).contains("M", "X", "s", "f");
        assertThat(trace.findValuesAsString("outcome")).contains("FAILED", "REPLIED");
    }

    @Test
    void debugfsShowsOneContext() {
        assertThat(shell.binder("debugfs", "state").ok())
                .startsWith("binder state:\n")
                .contains("proc " + server);
        shell.binder("debugfs", "--context", "hwbinder", "proc/app").failsWith(1, "has no file");
    }

    @Test
    void serviceCallSendsTypedValuesAndPrintsTheReply() {
        assertThat(shell.binder("service", "call", "app", "1", "i32", "-2", "s16", "--x", "fd", "input")
                        .ok())
                .isEqualTo("Result: Parcel(\t00000001 0000005a   '....Z...')\n");
    }

    @Test
    void anAidlFileLetsAMethodBeCalledByNameAndTraced() throws IOException {
        Path folder = shell.home().getParent();
        Files.writeString(
                folder.resolve("IApp.aidl"),
                "package test; interface IApp { int peek(int number, String text, in FileDescriptor file); }");
        assertThat(shell.binder("describe", "IApp.aidl").ok()).isEqualTo("Described 1 interface.\n");

        // The app's reply begins with the number plus the text's length, which here says that nothing was thrown.
        assertThat(shell.binder("service", "call", "app", "peek", "-3", "--x", "input")
                        .ok())
                .isEqualTo("Result: 90\n");

        shell.binder("trace", "--output", "decoded.json", "--method", "peek").ok();
        JsonNode trace = JsonMapper.shared().readTree(folder.resolve("decoded.json"));
        assertThat(trace.findValuesAsString("number")).contains("-3");
        assertThat(trace.findValuesAsString("result")).contains("90");
    }

    @Test
    void dumpsysFramesEachServiceAndGivesUpOnASlowOne() {
        assertThat(shell.binder("dumpsys", "-t", "60", "--skip", "manager,other")
                        .ok())
                .startsWith("Currently running services:\n  app\n")
                .contains("  manager (skipped)\n", "-\nDUMP OF SERVICE app:\ndumped with [-a]\n--------- ")
                .doesNotContain("DUMP OF SERVICE manager");

        Result slow = shell.binder("dumpsys", "-T", "300", "app", "--slowly");
        assertThat(slow.out()).endsWith("\n*** SERVICE 'app' DUMP TIMEOUT (300ms) EXPIRED ***\n\n");
        assertThat(slow.status()).isOne();
    }

    @Test
    void aContextComesAndGoesWhileTheDeviceRuns() throws Exception {
        String name = "${odd} name" + "x".repeat(244);

        shell.binder("context", "add", name).ok();
        assertThat(guest.context(name).call(ServiceManager::listServices)).containsExactly("manager");
        shell.binder("context", "add", name).failsWith(1, "already has");
        shell.binder("context", "remove", name).ok();

        assertThat(home.services()).extracting(ServiceRecord::context).doesNotContain(name);
        await().atMost(PATIENCE).until(() -> !guest.context(name).isOpen());
    }

    private static String serve(String name) throws Exception {
        List<String> command = new ArrayList<>(List.of(run("--name=" + name, "serve", name)));
        command.add(1, "--detach");
        String pid = shell.binder(command.toArray(String[]::new)).ok();
        assertThat(pid).matches("\\d+\n");
        guest.call(() -> ServiceManager.waitForService(name));
        return pid.strip();
    }

    private static String[] run(String option, String... arguments) {
        return Stream.concat(
                        Stream.of("run", option, "--class-path", CLASSES, TestApp.class.getName()),
                        Stream.of(arguments))
                .toArray(String[]::new);
    }
}
