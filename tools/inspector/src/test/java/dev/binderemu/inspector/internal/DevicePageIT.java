package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import android.os.ServiceManager;
import dev.binderemu.inspector.internal.Service.Remote;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.lang.ref.Reference;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page on a running device, in Chromium. */
class DevicePageIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>&amp;";

    private static TestDevice device;
    private static SampleProcesses processes;
    private static URI page;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        device = new TestDevice(folder);
        device.addContext("binder");
        page = device.startInspector();
        processes = new SampleProcesses(device);
        processes.deadlock();
        processes.overflow();
        processes.startActivity();
        browser = new Browser();
    }

    @AfterEach
    void leave() {
        browser.leave();
    }

    @AfterAll
    static void stop() throws Exception {
        try (TestDevice closing = device) {
            browser.close();
        }
    }

    @Test
    void theGraphHasProcessesObjectsReferencesAndTheDeadlock() throws IOException {
        browser.open(page);

        browser.awaitText(card("mediastore"), "media", "IMediaStore", "pid " + processes.pidOf("mediastore"));
        browser.awaitText("#alerts", "Deadlock");
        assertThat(browser.texts(".card .name")).contains("servicemanager", "launcher", "gallery", "camera", "audio");
        assertThat(edge("gallery", "system_server")).containsExactly("edge held");
        assertThat(edge("system_server", "launcher")).isEmpty();
        assertThat(edge("camera", "audio")).containsExactly("edge deadlock");
        assertThat(edge("audio", "camera")).containsExactly("edge deadlock");
        browser.screenshot("device");
    }

    @Test
    void aProcessShowsWhatItsThreadsDoAndWhatFillsItsBuffer() {
        browser.open(page);

        browser.click(card("mediastore"));

        browser.awaitText("[aria-label=Threads]", "serving", "serves IMediaStore.scan from camera", "idle");
        assertThat(browser.text("[aria-label=Buffer]")).contains("480,032 of 1,040,384 bytes in use");
        assertThat(browser.attributes(".strip .block", "data-kind")).hasSize(4).containsOnly("one-way");
        assertThat(browser.texts(".strip .block.unread")).hasSize(3);
        assertThat(browser.each(
                        ".strip .block", "Math.round(100 * element.offsetWidth / element.parentNode.offsetWidth)"))
                .isSubsetOf("11", "12");

        browser.click(card("camera"));

        browser.awaitText("[aria-label=Threads]", "waiting", "waits for IAudioService.getState in audio");
        assertThat(browser.text("[aria-label=References]")).contains("1 strong reference, 1 weak reference");
    }

    @Test
    void theTimelineNestsCallsAndGivesTheirDurations() {
        browser.open(page);

        browser.element("#filter").sendKeys("IMediaStore.query");

        browser.eventually(() -> assertThat(browser.texts("#calls .what"))
                .containsExactly("IActivityManager.startActivity", "IViewer.resume", "IMediaStore.query"));
        assertThat(browser.attributes("#calls .row", "aria-level")).containsExactly("1", "2", "3");
        assertThat(browser.texts("#calls .length")).allMatch(length -> length.matches("[0-9.]+ (µs|ms|s)"));

        browser.click("#calls .row");

        browser.awaitText("#details h2", "startActivity");
        assertThat(browser.texts(".ladder li"))
                .containsSubsequence("BC_TRANSACTION", "BR_TRANSACTION", "BC_REPLY", "BR_REPLY");
    }

    @Test
    void aStuckThreadIsNotGreenAndOnlyRootSeesItsStack() throws IOException {
        browser.open(page);
        browser.click(card("mediastore"));

        browser.awaitText("[aria-label=Threads]", "stuck, serving");
        assertThat(browser.attributes(card("mediastore") + " .dot", "data-state"))
                .contains("stuck")
                .doesNotContain("serving");
        assertThat(browser.text("#legend")).contains("idle thread", "running", "serving", "waiting", "stuck");
        assertThat(browser.texts(".frames")).isEmpty();

        browser.open(device.rootLink(page));

        browser.awaitText("[aria-label=Threads] .frames", "CountDownLatch.await", "Service.onTransact");
        browser.click("#details .callout summary");
        browser.awaitText("#details .callout", "The stack of thread", "CountDownLatch.await");
        browser.press("l");
        browser.screenshot("stack");
    }

    @Test
    void eachThreadHasALaneOnOneLinearScaleThatZooms() throws IOException {
        String camera = ".lane[data-pid='%d'] ".formatted(processes.pidOf("camera"));
        String start = ".slice[title^='serves IActivityManager.startActivity']";
        browser.open(page);
        browser.click("#shapes [data-value=Lanes]");

        browser.awaitText(camera + "[data-look=stuck]", "waits for IAudioService.getState in audio");
        browser.press("p");
        browser.element("#filter").sendKeys("system_server");
        browser.doubleClick(start);

        browser.eventually(() -> assertThat(shareOfAxis(start)).isCloseTo(2.0 / 3, within(0.3)));
        List<Double> ticks = browser.each("#axis span", "parseFloat(element.style.left)").stream()
                .map(Double::valueOf)
                .toList();
        assertThat(ticks.get(2) - ticks.get(1)).isCloseTo(ticks.get(1) - ticks.get(0), within(1.0));
        assertThat(browser.text("#details h2")).contains("startActivity");
        browser.screenshot("lanes");
        double before = shareOfAxis(start);

        browser.click("[data-action=widenTime]");

        browser.eventually(() -> assertThat(shareOfAxis(start)).isCloseTo(before / 2, within(0.01)));

        browser.turnWheel("#axis", 150);

        browser.eventually(() -> assertThat(shareOfAxis(start)).isCloseTo(before / 4, within(0.01)));
        int left = browser.element(start).getRect().x;

        browser.drag("#axis", 40);

        browser.eventually(() -> assertThat(browser.element(start).getRect().x).isCloseTo(left + 40, within(2)));
    }

    private static double shareOfAxis(String slice) {
        return Double.parseDouble(browser.each(slice, "element.offsetWidth / element.parentNode.offsetWidth")
                .get(0));
    }

    @Test
    void aFailedCallIsMarkedAndExplained() throws IOException {
        browser.open(page);

        browser.click("#kinds [data-value=Failed]");

        browser.eventually(
                () -> assertThat(browser.texts("#calls .what")).containsExactly("IMediaStore.insert failed"));

        browser.click("#calls .row.failed");

        browser.awaitText("#details .callout", "720008 bytes", "one-way", "camera");
        assertThat(browser.texts(".ladder li")).containsExactly("BC_TRANSACTION", "BR_FAILED_REPLY");
        browser.screenshot("failure");
    }

    @Test
    void aServicesExceptionIsExplainedAndOnlyRootSeesItsStack() throws Exception {
        device.addContext("failing");
        Service service = new Service("odd", "demo.IOdd").with("explode", () -> {
            throw new IOException(MARKUP);
        });
        service.publishIn(device.process("failing", "server", 0))
                .from(device.process("failing", "client", 0))
                .call("explode");
        browser.open(device.rootLink(page));
        browser.click("#contexts [data-value=failing]");
        browser.awaitText("#details", "The service threw java.lang.IllegalStateException");

        browser.click("#kinds [data-value='Above driver']");

        browser.eventually(() -> assertThat(browser.texts("#calls .what")).containsExactly("IOdd.explode exception"));

        browser.click("#calls .row");

        browser.awaitText("#details .callout .frames", MARKUP, "DevicePageIT.lambda");
        browser.screenshot("exception");

        browser.leave();
        browser.open(page);
        browser.click("#contexts [data-value=failing]");
        selectCall("explode");

        browser.awaitText("#details .callout", "server says", "crossed to the caller");
        assertThat(browser.texts("#details .callout .frames")).isEmpty();
    }

    @Test
    void onlyRootSeesAPayloadAndItsTicketLeavesTheAddress() {
        String firstWord = HexFormat.of().formatHex(SampleProcesses.INTENT.getBytes(US_ASCII), 0, 4);
        browser.open(page);
        selectCall("startActivity");

        browser.awaitText("[aria-label=Payload]", "Only root");
        assertThat(browser.text("body")).doesNotContain(firstWord);

        browser.open(device.rootLink(page));

        browser.awaitText("[aria-label=Payload]", firstWord, "view pho");
        assertThat(browser.address()).isEqualTo(page.toString());
    }

    @Test
    void rootSeesArgumentsAndResultsAsText() throws IOException {
        device.process("binder", "curious", 0).run(() -> ServiceManager.isDeclared("<b>bold</b>"));
        browser.open(device.rootLink(page));
        selectCall("isDeclared");

        browser.awaitText("[aria-label=Arguments]", "name: \"<b>bold</b>\"");
        browser.awaitText("[aria-label=Result]", "false");
        browser.screenshot("decoded");
    }

    @Test
    void beyondLoopbackThePageAsksForTheLink() {
        URI exposed = device.startExposedInspector();
        browser.open(exposed);
        browser.awaitText("#notice", "binder inspect");
        assertThat(browser.texts(".card")).isEmpty();

        browser.click("#notice button");
        browser.press(device.rootLink(URI.create("http://zygote:7711")).toString(), Keys.ENTER);

        browser.awaitText("#cards", "mediastore");
        assertThat(browser.text("#notice")).isEmpty();
        assertThat(browser.complaints()).singleElement().asString().contains("401");
    }

    @Test
    void itWorksByKeyboardAlone() {
        browser.open(page);
        browser.awaitText("#cards", "gallery");

        browser.press("/", "gall", Keys.ENTER);

        browser.awaitText("#details h2", "gallery");
        assertThat(browser.texts("#process-list .name")).containsExactly("gallery");

        browser.press("f");

        browser.eventually(() -> assertThat(browser.texts(".card .name"))
                .containsExactlyInAnyOrder("gallery", "system_server", "mediastore"));

        browser.press(Keys.TAB);

        assertThat(browser.texts(".card:focus-visible .name")).containsExactly("gallery");
        assertThat(browser.each(":focus", "getComputedStyle(element).outlineStyle"))
                .containsExactly("solid");

        browser.press("c", "query", Keys.ENTER, Keys.ARROW_DOWN);

        browser.awaitText("#details h2", "IViewer.resume");

        browser.press(Keys.ESCAPE, Keys.ESCAPE);

        browser.awaitText("#details h2", "Overview");
        browser.awaitText("#cards", "launcher");
    }

    @Test
    void aContextThatIsAddedLaterAppearsAndItsNamesStayText() throws Exception {
        browser.open(page);
        browser.awaitText("#contexts", "binder");

        device.addContext(MARKUP);
        ProcessState server = device.process(MARKUP, MARKUP, 0);
        Remote remote = new Service("odd", MARKUP)
                .with(MARKUP, () -> {})
                .publishIn(server)
                .from(device.process(MARKUP, "client", 0));
        remote.call(MARKUP);
        browser.click("#contexts [data-value^='<img']");
        selectCall("onerror");

        browser.awaitText("#details h2", MARKUP + "." + MARKUP);
        for (String part : List.of("#contexts", "#process-list", "#cards", "#calls")) {
            assertThat(browser.text(part)).as(part).contains(MARKUP);
        }
        assertThat(browser.attributes("img", "src")).containsExactly("icon.svg");

        server.close();

        browser.awaitText(".card[data-tone=dead]", MARKUP);
        Reference.reachabilityFence(remote);
    }

    @Test
    void aHundredProcessesFitHoldStillAndCanBeSearched() throws Exception {
        String place = "element.dataset.key + ' ' + element.style.left + ' ' + element.style.top";
        device.addContext("vndbinder");
        BusyDevice crowd = new BusyDevice(device, "vndbinder");
        browser.open(page);
        browser.click("#contexts [data-value=vndbinder]");
        browser.awaitText("#process-count", "101");
        List<String> before = browser.each(".card", place);
        browser.screenshot("hundred");
        browser.press("l");
        browser.eventually(() -> assertThat(browser.texts("#lanes .lane")).hasSizeGreaterThan(100));
        browser.screenshot("hundred-lanes");
        browser.press("l");

        device.process("vndbinder", "latecomer", 0).context().open();

        browser.awaitText("#cards", "latecomer");
        assertThat(browser.each(".card", place)).hasSize(102).containsAll(before);
        assertThat(browser.each(".card", """
                ((box) => element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)))
                (element.getBoundingClientRect())"""))
                .as("in sight, and under no other")
                .containsOnly("true");

        browser.press("/", "app41", Keys.ENTER, "f");

        browser.eventually(
                () -> assertThat(browser.texts(".card .name")).containsExactlyInAnyOrder("app41", "battery"));
        Reference.reachabilityFence(crowd);
    }

    @Test
    void aPastedScenarioIsShownUntilAContextIsChosenAgain() {
        browser.open(page);
        browser.awaitText("#cards", "gallery");

        browser.press("s", "7000 open", Keys.ENTER, "7000 mmap 4096");
        browser.click("#scenario-dialog .primary");
        browser.awaitText("#position", "step 0 of 2");
        browser.press(Keys.ARROW_RIGHT);

        browser.eventually(() -> assertThat(browser.texts(".card .name")).containsExactly("process 7000"));

        browser.click("#contexts [data-value=binder]");

        browser.awaitText("#cards", "gallery");
    }

    private static void selectCall(String filter) {
        browser.element("#filter").sendKeys(filter);
        browser.awaitText("#calls", filter);
        browser.press(Keys.ENTER);
    }

    private static String card(String name) {
        return ".card[title=" + name + "]";
    }

    private static List<String> edge(String from, String to) {
        return browser.attributes(
                ".edge[data-from='%d'][data-to='%d']".formatted(processes.pidOf(from), processes.pidOf(to)), "class");
    }
}
