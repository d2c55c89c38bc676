package dev.binderemu.cli.internal;

import static dev.binderemu.cli.internal.Shell.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.cli.internal.Shell.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    private Shell shell;
    private Path temporary;

    @BeforeEach
    void giveItATemporaryFolder(@TempDir Path directory) throws IOException {
        temporary = Files.createDirectory(directory.resolve("tmp"));
        shell = new Shell(directory).with("BINDER_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    }

    @Test
    void showsEachKindOfCallOnOneScreen() {
        Shell.Result demo = shell.binder("demo");

        String shown = demo.ok();
        assertThat(demo.err()).hasLineCount(2);
        Matcher server = find("server has pid (\\d+) and uid (\\d+)", shown);
        Matcher client = find("client has pid (\\d+) and uid (\\d+)", shown);
        assertThat(shown)
                .containsSubsequence(
                        "binder ",
                        "hwbinder ",
                        "vndbinder ",
                        "found \"greeter\": dev.binderemu.examples.demo.IGreeter",
                        "on vndbinder the same name gives null",
                        "from pid " + client.group(1) + ", uid " + client.group(2) + ", on thread Binder:"
                                + server.group(1) + "_",
                        "\"Hello, Binder!\"",
                        "from pid " + server.group(1) + ", on thread main",
                        "wave(\"Binder\") from pid 0, uid " + client.group(2),
                        "| node ",
                        "ended with status 137",
                        "binderDied() on thread Binder:" + client.group(1) + "_",
                        "DeadObjectException",
                        "bindService(CounterService) gives true",
                        "onServiceConnected()",
                        ":remote) crashed: java.lang.IllegalStateException: a bug",
                        "onServiceDisconnected()",
                        "onServiceConnected()",
                        "counts 1, 2");
        assertThat(shown.lines()).hasSizeLessThan(40).allMatch(line -> line.length() <= 120);
        assertThat(temporary).isEmptyDirectory();
        assertThat(shell.home()).doesNotExist();
    }

    @Test
    void leavesNothingWhenInterrupted() {
        Job demo = shell.start("demo");
        List<ProcessHandle> children = await().atMost(PATIENCE)
                .until(
                        () -> demo.process().descendants().toList(),
                        all -> all.size() > 1 && demo.outSoFar().contains("zygote"));

        demo.interrupt();

        assertThat(children).noneMatch(ProcessHandle::isAlive);
        assertThat(temporary).isEmptyDirectory();
    }

    private static Matcher find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return matcher;
    }
}
