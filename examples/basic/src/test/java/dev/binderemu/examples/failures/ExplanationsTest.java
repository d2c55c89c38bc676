package dev.binderemu.examples.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.insight.why.Finding;
import dev.binderemu.driver.internal.insight.why.WhyReport;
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
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Leaves each example in its failed state, and checks what {@code binder why} would say of it. */
class ExplanationsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String WORKER = "dev.binderemu.examples.failures.IWorker.";

    private DriverServer driver;
    private ServiceManagerServer manager;
    private Zygote zygote;

    @BeforeEach
    void boot(@TempDir Path folder) {
        DeviceHome home = new DeviceHome(folder);
        // Explanations must not depend on history.
        driver = DriverServer.start(DriverSettings.of("binder", home).withHistory(0));
        manager = ServiceManagerServer.start(ServiceManagerSettings.of("binder", home));
        zygote = Zygote.start(ZygoteSettings.of(home));
    }

    @AfterEach
    void shutDown() {
        zygote.close();
        manager.close();
        driver.close();
    }

    @Test
    void tooLargeNamesTheCallThatWasInTheWay() throws Exception {
        ForkedApp app = stay(TooLarge.class);
        List<Finding> failures = why().failures();
        String held = "600104 bytes were held by 1 call to " + WORKER + "call from process " + app.pid()
                + " (app), still being served, for ";

        assertThat(failures).hasSize(2);
        assertThat(failures.get(0).headline())
                .contains("A call of 2000100 bytes", WORKER + "call in " + named("storage"));
        assertThat(failures.get(0).details())
                .containsExactly(
                        "The call needs 2000104 bytes in the buffer of " + named("storage")
                                + ", which has only 1040384 bytes in all.",
                        "The call is oversized, and would not fit even if the buffer were empty.",
                        "Argument 1 of call, a byte[], takes 2000004 bytes.");
        assertThat(String.join(" ", failures.get(1).details())).contains("only 440280 of 1040384 bytes are free", held);
        assertThat(output(app)).contains(held);
    }

    @Test
    void aFloodNamesTheOneWayHalfAndItsSender() throws Exception {
        ForkedApp app = stay(OneWayFlood.class);
        awaitStuck(Finding.Type.ONE_WAY_BACKLOG);

        assertThat(why().text())
                .containsSubsequence(
                        "A one-way call of 10100 bytes",
                        "one-way calls may use 520192 bytes and 4888 of those are free",
                        "The one-way half of the buffer is full",
                        "one-way calls to " + WORKER + "post from process " + app.pid()
                                + " (app), not yet read, the oldest for",
                        "Stuck now",
                        "(logger) is behind with its one-way calls",
                        "515304 of the 520192 bytes");
    }

    @Test
    void aStarvedPoolListsWhatEachThreadServes() throws Exception {
        ForkedApp app = stay(StarvedPool.class);
        await().atMost(PATIENCE).until(() -> why().text().contains("1 call waits"));
        Finding starved = awaitStuck(Finding.Type.STARVED_POOL);

        assertThat(starved.headline())
                .isEqualTo("The pool of " + named("database")
                        + " is starved: all of its 16 threads are busy, and 1 call waits for a thread.");
        assertThat(starved.details()).hasSize(17);
        assertThat(starved.details().subList(0, 16))
                .allMatch(line -> line.matches("Thread \\d+ \\(Binder:\\d+_\\w+\\) has been serving " + WORKER
                        + "call from process " + app.pid() + " \\(app\\) for [\\d.]+ m?s\\."));
        assertThat(starved.details().get(16)).contains(WORKER + "ping", "has been queued for");
        assertThat(why().stuck()).extracting(Finding::type).doesNotContain(Finding.Type.DEADLOCK);
    }

    @Test
    void aDeadServerIsToldWithHowItEnded() throws Exception {
        ForkedApp app = stay(DeadServer.class);
        String end = "after the call was made: it killed itself with Process.killProcess.";

        assertThat(why().text()).containsSubsequence(WORKER + "call", "(crasher), which died before replying.", end);
        assertThat(output(app)).contains(end);
    }

    @Test
    void aFrozenServerIsToldWithSinceWhenAndWhatWaitsForIt() throws Exception {
        ForkedApp server = fork(Worker.class, "server");
        ForkedApp client = fork(FrozenServer.class, "client");
        await().atMost(PATIENCE).until(() -> output(client).contains("./binder freeze"));
        server.freeze();
        await().atMost(PATIENCE).until(() -> output(client).contains("./binder thaw"));
        await().atMost(PATIENCE)
                .until(() -> !awaitStuck(Finding.Type.FROZEN).details().isEmpty());

        assertThat(output(client))
                .contains(named("server") + ", which is frozen")
                .containsPattern("frozen at [\\d:.]+ UTC, [\\d.]+ m?s before the call");
        assertThat(why().text())
                .containsSubsequence(
                        "service 'worker'",
                        "which is frozen",
                        "Stuck now",
                        "(server) has been frozen for",
                        "1 one-way call to " + WORKER + "post from " + named("client"));

        server.kill();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(why().text())
                        .containsSubsequence("Its sender was not told", "it was killed on request"));
    }

    @Test
    void aDeadlockIsToldAsItsCycle() throws Exception {
        stay(Deadlock.class);
        Finding deadlock = awaitStuck(Finding.Type.DEADLOCK);

        assertThat(deadlock.headline())
                .endsWith(named("left") + " -> " + named("right") + " -> " + named("left") + ".");
        assertThat(deadlock.details().get(0))
                .containsSubsequence(
                        "of " + named("left") + " has waited",
                        WORKER + "getPid in " + named("right"),
                        "only thread is waiting too");
        assertThat(deadlock.details().get(1))
                .containsSubsequence("of " + named("right") + " has waited", WORKER + "getPid in " + named("left"));
        assertThat(why().stuck()).hasSize(1);
    }

    private WhyReport why() {
        return WhyReport.of(List.of(ContextEvidence.of(driver.host().insight())), WhyReport.USUAL_FAILURES);
    }

    private Finding awaitStuck(Finding.Type type) {
        return await().atMost(PATIENCE)
                .until(
                        () -> why().stuck().stream()
                                .filter(finding -> finding.type() == type)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private String named(String name) {
        int pid = driver.host().processes().stream()
                .filter(process -> process.name().equals(name))
                .findFirst()
                .orElseThrow()
                .pid();
        return "process " + pid + " (" + name + ")";
    }

    private ForkedApp stay(Class<?> example) throws Exception {
        ForkedApp app = fork(example, "app");
        await().atMost(PATIENCE).until(() -> output(app).contains("staying"));
        return app;
    }

    private ForkedApp fork(Class<?> program, String name) throws Exception {
        Path classes = Path.of(
                program.getProtectionDomain().getCodeSource().getLocation().toURI());
        return zygote.fork(
                new ForkRequest(program.getName(), List.of("stay")).name(name).classPath(classes.toString()));
    }

    private static String output(ForkedApp app) {
        return new String(app.output().read(OutputSlice.Position.START).stdout(), StandardCharsets.UTF_8);
    }
}
