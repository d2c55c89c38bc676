package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.runtime.ProcessState;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** What the inspector's server gives to whom, whatever a page makes of it. */
class InspectorHttpTest {
    private static final String HISTORY = "api/history?context=binder&cursor=0";
    private static final byte[] ARGUMENT = "private words".getBytes(US_ASCII);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static TestDevice device;
    private static URI page;
    private static URI exposed;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        device = new TestDevice(folder);
        device.addContext("binder");
        page = device.startInspector();
        exposed = device.startExposedInspector();
        new Service("notes", "demo.INotes")
                .with("add", () -> {})
                .publishIn(device.process("binder", "server", 0))
                .from(device.process("binder", "client", 0))
                .call("add", ARGUMENT);
    }

    @AfterAll
    static void stop() throws Exception {
        device.close();
    }

    @Test
    void thePageAndD3AreServedUnderAStrictPolicy() throws Exception {
        assertThat(send(get(page, "")).headers().firstValue("Content-Security-Policy"))
                .hasValueSatisfying(policy ->
                        assertThat(policy).startsWith("default-src 'none'").doesNotContain("unsafe"));
        assertThat(send(get(page, "d3.min.js")).body()).contains("forceSimulation");
        assertThat(send(get(page, "js/main.js")).headers().firstValue("Content-Type"))
                .hasValueSatisfying(type -> assertThat(type).contains("javascript"));
        assertThat(send(get(page, "%2e%2e/internal/Passes.class")).statusCode()).isEqualTo(404);
    }

    @Test
    void payloadsTakeAPass() throws Exception {
        String payload = HexFormat.of().formatHex(ARGUMENT);

        assertThat(send(get(page, HISTORY + "&payloads=true")).body())
                .contains("demo.INotes")
                .doesNotContain(payload);
        assertThat(send(showing(ticket(), get(page, HISTORY))).body())
                .contains("demo.INotes")
                .doesNotContain(payload);
        assertThat(send(showing(pass(), get(page, HISTORY))).body()).contains(payload);
    }

    @Test
    void aDriverShowsThePayloadOfOneCallOnlyToRoot() throws Exception {
        String payload = HexFormat.of().formatHex(ARGUMENT);
        String secret = device.home.ensureSecret().reveal();
        URI driver = device.home
                .find(ServiceRecord.Kind.DRIVER, "binder")
                .orElseThrow()
                .http();
        String history =
                send(showing(secret, get(driver, "/history?payloads=true"))).body();
        String call = "/history/"
                + JsonMapper.shared()
                        .readTree(history)
                        .get("entries")
                        .valueStream()
                        .filter(entry -> entry.toString().contains(payload))
                        .findAny()
                        .orElseThrow()
                        .at("/call/id");

        assertThat(send(get(driver, call)).body()).contains("demo.INotes").doesNotContain(payload);
        assertThat(send(showing(secret, get(driver, call))).body()).contains(payload);
    }

    @Test
    void aGuestsStackIsShownOnlyToRoot() throws Exception {
        String frame = "CountDownLatch.await";
        String secret = device.home.ensureSecret().reveal();
        URI driver = device.home
                .find(ServiceRecord.Kind.DRIVER, "binder")
                .orElseThrow()
                .http();
        CountDownLatch done = new CountDownLatch(1);
        try (ProcessState guest = ProcessState.builder()
                .home(device.home.path())
                .sharedMemory(false)
                .maxThreads(0)
                .build()) {
            new Service("slow", "demo.ISlow")
                    .with("work", done::await)
                    .publishIn(guest)
                    .from(device.process("binder", "caller", 0))
                    .post("work", 0);

            await().atMost(Duration.ofSeconds(60))
                    .untilAsserted(() -> assertThat(send(showing(pass(), get(page, "api/device")))
                                    .body())
                            .contains("The stack of thread", frame));
            assertThat(send(showing(secret, get(driver, "/evidence"))).body()).contains(frame);
            assertThat(send(get(page, "api/device")).body())
                    .contains("STARVED_POOL")
                    .doesNotContain(frame);
            assertThat(send(get(driver, "/evidence")).body())
                    .contains("demo.ISlow")
                    .doesNotContain(frame);
            assertThat(send(get(driver, "/stacks")).statusCode()).isEqualTo(403);
            done.countDown();
        }
    }

    @Test
    void beyondLoopbackOnlyThePagesFilesAreOpen() throws Exception {
        assertThat(send(get(exposed, "")).statusCode()).isEqualTo(200);
        assertThat(send(get(exposed, "api/device")).statusCode()).isEqualTo(401);
        assertThat(send(get(exposed, HISTORY)).statusCode()).isEqualTo(401);
        assertThat(send(post(exposed, "api/scenario", "1000 open")).statusCode())
                .isEqualTo(401);
        assertThat(send(showing(pass(), get(exposed, "api/device"))).body()).contains("demo.INotes");
    }

    @Test
    void aPassOpensNothingButTheInspector() throws Exception {
        URI driver = device.home
                .find(ServiceRecord.Kind.DRIVER, "binder")
                .orElseThrow()
                .http();

        assertThat(send(showing(pass(), get(exposed, "/actuator"))).statusCode())
                .isEqualTo(401);
        assertThat(send(showing(pass(), get(driver, "/history?payloads=true"))).statusCode())
                .isIn(401, 403);
    }

    @Test
    void aPageOfAnotherOriginIsRefused() throws Exception {
        assertThat(send(get(page, "api/device").header("Origin", "http://example.com"))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void aDriverThatGivesNoAnswerIsNamedAndTheOthersAreStillShown() throws Exception {
        // In its place is a port that refuses with a line of text, as a driver does at a limit.
        device.home.publish(new ServiceRecord(ServiceRecord.Kind.DRIVER, "gone", null, exposed.resolve("/"), 1));

        assertThat(send(get(page, "api/device?context=gone")).body())
                .contains("The driver of 'gone' gave no answer: Send the device's secret");
        assertThat(send(get(page, "api/history?context=gone&cursor=0")).statusCode())
                .isEqualTo(502);
        assertThat(send(get(page, "api/device?context=binder")).body()).contains("demo.INotes");
    }

    @Test
    void aDriverWithTlsIsShownIfItHasTheCertificateOfItsRecord() throws Exception {
        device.addSecuredDriver("secured");
        device.process("secured", "behind-tls", 0).context().open();
        URI https = device.home
                .find(ServiceRecord.Kind.DRIVER, "secured")
                .orElseThrow()
                .http();
        device.home.publish(
                new ServiceRecord(ServiceRecord.Kind.DRIVER, "impostor", null, https, new CertificatePin("00"), 1));

        assertThat(https).hasScheme("https");
        assertThat(send(get(page, "api/device?context=secured")).body()).contains("behind-tls");
        assertThat(send(showing(pass(), get(page, "api/history?context=secured&cursor=0")))
                        .statusCode())
                .isEqualTo(200);
        assertThat(send(get(page, "api/device?context=impostor")).body())
                .contains("not the one that the device's folder names");
    }

    @Test
    void aWrongRequestIsToldWhatIsWrong() throws Exception {
        assertThat(send(get(page, "api/history?context=other&cursor=0")).body()).contains("no context 'other'");
        assertThat(send(get(page, "api/history?context=binder&cursor=-1")).body())
                .contains("'cursor'");
        assertThat(send(post(page, "api/scenario?name=mine", "1000 opne")).body())
                .startsWith("mine:1: ");
        assertThat(send(post(page, "api/scenario", "#".repeat(ScenarioRoutes.MAX_BYTES + 1)))
                        .body())
                .contains("at most 1 MiB");
        assertThat(send(post(page, "api/scenario", "#\n".repeat(20_000))).body())
                .contains("scenario:10001: the inspector stops");
    }

    private static String ticket() {
        return device.rootLink(page).getFragment().substring("ticket=".length());
    }

    private static String pass() throws Exception {
        return send(showing(ticket(), post(page, "api/pass", ""))).body();
    }

    private static HttpRequest.Builder showing(String token, HttpRequest.Builder request) {
        return request.header("Authorization", "Bearer " + token);
    }

    private static HttpRequest.Builder get(URI base, String path) {
        return HttpRequest.newBuilder(base.resolve(path.isEmpty() ? "." : path));
    }

    private static HttpRequest.Builder post(URI base, String path, String body) {
        return get(base, path).POST(BodyPublishers.ofString(body));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }
}
