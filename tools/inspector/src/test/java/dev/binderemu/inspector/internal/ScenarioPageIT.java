package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page of {@code binder replay --inspect}, in Chromium. */
class ScenarioPageIT {
    private static ScenarioServer server;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        server = ScenarioServer.start(Path.of("../../docs/guides/tutorial.binder"));
        browser = new Browser();
    }

    @BeforeEach
    void open() {
        browser.open(server.link());
        browser.awaitText("#position", "step 0 of 25");
    }

    @AfterEach
    void leave() {
        browser.leave();
    }

    @AfterAll
    static void stop() {
        server.close();
        browser.close();
    }

    @Test
    void eachStepShowsItsLineItsAnswerAndWhatItChanged() {
        browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);

        browser.awaitText(".step[aria-selected=true]", "1000 mmap 131072", "1000 returns 0");
        assertThat(browser.texts(".change")).containsExactly("Has mapped 131,072 bytes to receive in");
        assertThat(browser.texts(".card .name")).containsExactly("process 1000");

        browser.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);

        browser.awaitText("#position", "step 0");
        assertThat(browser.texts(".card")).isEmpty();
    }

    @Test
    void aCallAndItsReplyChangeTheGraphTheThreadsTheBufferAndTheTimeline() throws IOException {
        browser.press(Keys.ARROW_RIGHT.toString().repeat(19));

        browser.awaitText(".step[aria-selected=true]", "code=7", "BR_TRANSACTION", "3000 sleeps");
        assertThat(browser.attributes(".edge.waiting[data-from='3000']", "data-to"))
                .containsExactly("2000");
        assertThat(browser.text("#details")).contains("Thread 2000 serves call 9", "104 of 1,040,384 bytes in use");
        assertThat(browser.text("#calls .changed")).contains("code 7", "serving", "100 B");
        browser.screenshot("scenario");

        browser.press(Keys.ARROW_RIGHT);

        browser.awaitText(".answer", "BR_REPLY");
        assertThat(browser.text("#details"))
                .contains("104 bytes at 0x0 are free again", "16 bytes at 0x0 hold the reply");
        assertThat(browser.text("#calls .changed"))
                .contains("code 7", "2 steps")
                .doesNotContain("serving");

        browser.press(Keys.ARROW_LEFT);

        browser.awaitText("#calls .changed", "serving");
    }

    @Test
    void aDeathLeavesItsObjectBehindAndFailsTheNextCall() {
        browser.press(Keys.END, Keys.ARROW_LEFT, Keys.ARROW_LEFT);

        browser.awaitText(".answer", "BR_DEAD_BINDER 0xdead");
        assertThat(browser.text(".card[data-tone=dead]")).contains("process 2000", "node 3");
        assertThat(browser.texts(".label")).contains("handle 1 †");

        browser.press(Keys.ARROW_RIGHT);
        browser.click("#calls .row.failed");

        browser.awaitText("#details .callout", "process 2000", "has died", "killed");
    }

    @Test
    void aChosenFileMayBeInAnyEncodingAndStopsAtAStepThatCannotBeTaken(@TempDir Path folder) throws IOException {
        String text = "# <b>é</b>\r\n1000 open\r\n1000 BINDER_VERSION\r\n1000 read\r\n1000 read\r\n";
        Path file = Files.writeString(folder.resolve("mine.binder"), text, UTF_16);

        browser.press("s");
        browser.element("#scenario-file").sendKeys(file.toString());

        browser.awaitText("#position", "step 0 of 3");
        assertThat(browser.text("#lines")).contains("<b>é</b>", "mine.binder:5: thread 1000 is asleep");
    }

    @Test
    void aMisspeltScenarioIsToldItsLineAndStaysInTheBox() {
        browser.press("s", "1000 open", Keys.ENTER, "1000 BC_TRANSACT");
        browser.click("#scenario-dialog .primary");

        browser.awaitText("#scenario-dialog .problem", ":2: there is no command 'BC_TRANSACT'");
        assertThat(browser.each("#scenario-text", "element.value")).containsExactly("1000 open\n1000 BC_TRANSACT");
        assertThat(browser.complaints()).singleElement().asString().contains("422");
    }

    @Test
    void aReloadKeepsThePassAndTheStep() {
        browser.press(Keys.ARROW_RIGHT.toString().repeat(3));
        browser.awaitText("#position", "step 3");

        browser.reload();

        browser.awaitText("#position", "step 3");
    }
}
