package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driver.internal.insight.why.WhyReport;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code why} says of a stuck server that has no runtime, and answers as each test has it. */
class StackQuestionsTest {
    private static final int TID = 7;
    private static final String REPORT = new ThreadReport("jvm/1", TID, "pool", null, List.of("at a.B.c")).encode();

    private TestDriver driver;
    private DriverFile server;

    @BeforeEach
    void getStuck(@TempDir Path folder) throws IOException {
        driver = new TestDriver(folder, UnaryOperator.identity());
        server = driver.open(OpenOptions.of("server", driver.credential(1000, Identity.SERVICE_MANAGER)));
        TestDriver.becomeManager(server);
        DriverFile client = driver.open(OpenOptions.of("client", driver.credential(2000, Identity.APP)));
        driver.inBackground(() -> new RawThread(client.attach(1, "main")).call(new byte[8]));
        new RawThread(server.attach(TID, "pool")).enterLooper().readUntilOutcome();
        eventually().until(() -> why().contains("is starved"));
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    private String why() {
        return WhyReport.of(List.of(ContextEvidence.of(driver.server.host().insight())), 1)
                .text();
    }

    private CompletableFuture<MessageReader> offer(String... reports) throws IOException {
        MessageWriter request = DriverFile.request(Op.STACKS, 0, 0);
        List.of(reports).forEach(request::text);
        CompletableFuture<MessageReader> question = server.callLater(request).toCompletableFuture();
        server.call(DriverFile.request(Op.PING, 0, 0));
        return question;
    }

    private String whyWithAnswer(String... reports) throws Exception {
        CompletableFuture<MessageReader> question = offer();
        Future<String> why = driver.inBackground(this::why);
        assertThat(question.get().argument().getInt()).isEqualTo(TID);
        offer(reports);
        return why.get();
    }

    @Test
    void aClientThatMakesNoOfferIsExplainedWithoutItsStack() {
        assertThat(why())
                .contains(
                        "Thread 7 (pool) has been serving",
                        "Stacks are missing, because process 1000 (server) is a native program, or has a runtime");
    }

    @Test
    void aSilentProcessIsGivenUpOnAndAskedAgainOnceItHasAnswered() throws Exception {
        offer();

        assertThat(why()).contains("is starved", "process 1000 (server) did not answer within 2 seconds");
        offer(REPORT);
        assertThat(whyWithAnswer(REPORT)).contains("of process 1000 (server):\n        at a.B.c\n");
    }

    @Test
    void aBrokenAnswerIsNamed() throws Exception {
        assertThat(whyWithAnswer("tid=7")).contains("gave an answer in which the field 'id' is missing");
    }

    @Test
    void anAnswerIsReadOnlyAsFarAsTheDriverAllowed() throws Exception {
        assertThat(whyWithAnswer(REPORT, "x".repeat(1 << 20)))
                .contains("at a.B.c")
                .doesNotContain("gave an answer");
    }

    @Test
    void aSecondOfferAndAReleaseEachEndTheOneThatWaits() throws Exception {
        CompletableFuture<MessageReader> first = offer();
        CompletableFuture<MessageReader> second = offer();
        server.call(DriverFile.request(Op.RELEASE, 0, 0));

        assertThat(List.of(first.get().value(), second.get().value())).containsOnly(0);
    }
}
