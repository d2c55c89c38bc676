package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.binderemu.cli.internal.Shell.Job;
import dev.binderemu.cli.internal.Shell.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A shell is a native program too, and its {@code <>} opens a file for reading and writing. */
@EnabledIfSystemProperty(named = "binder.ci", matches = "true", disabledReason = "it starts dozens of JVMs")
class ExecIT {
    private static Shell shell;

    @BeforeAll
    static void up(@TempDir Path directory) {
        shell = new Shell(directory).with("BINDER_ZYGOTE_POOLSIZE", "0");
        shell.binder("up", "--detach", "--random-ports").ok();
        Result trial = shell.binder("exec", "--", "true");
        assumeTrue(Boolean.getBoolean("binder.ci") || !trial.err().contains("cannot run here"), trial.err());
        trial.ok();
    }

    @AfterAll
    static void down() {
        shell.binder("down").ok();
    }

    @Test
    void theProgramHasItsArgumentsItsLocaleAndTheLastWord() {
        Result result = shell.binder("exec", "sh", "-c", "echo \"$LC_ALL $1\"; exit 7", "sh", "--name");

        assertThat(result).isEqualTo(new Result(7, "C --name\n", ""));
        shell.binder("exec", "--", "no-such-program").failsWith(127, "no-such-program");
    }

    @Test
    void psShowsItOnAContextWithoutAManagerUntilItIsStopped() {
        shell.binder("context", "add", "--no-manager", "bare").ok();
        Job job = shell.start(
                "exec",
                "--context",
                "bare",
                "--uid",
                "1234",
                "--name",
                "holder",
                "--",
                "sh",
                "-c",
                "exec 3<>/dev/binder; echo open; exec sleep 600");
        await().atMost(Shell.PATIENCE).until(() -> job.outSoFar().contains("open"));

        assertThat(shell.binder("ps").ok().lines().filter(line -> line.contains(" bare ")))
                .singleElement()
                .asString()
                .contains(" 1234 ", " native ", " holder");
        assertThat(job.interrupt().status()).isEqualTo(143);
        assertThat(shell.binder("ps").ok()).doesNotContain("holder");
    }

    @Test
    void aLauncherInsideALauncherSaysWhyItCannotRun() {
        shell.binder("exec", "--", Shell.DISTRIBUTION.resolve("bin/binder").toString(), "exec", "--", "true")
                .failsWith(1, "does not nest");
    }
}
