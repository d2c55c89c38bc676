package dev.binderemu.system.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What Java cannot do to a process. It reads {@code /proc}, so it needs Linux. */
public final class Signals {
    private Signals() {}

    public static void stop(ProcessHandle process) {
        send("STOP", process);
        awaitState(process, "T");
    }

    public static void resume(ProcessHandle process) {
        send("CONT", process);
    }

    /** An orphan stays a zombie where nothing reaps it, and that is dead enough. */
    public static void awaitDeath(ProcessHandle process) {
        awaitState(process, "ZX");
    }

    private static void send(String signal, ProcessHandle process) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s $0 $1", signal, "" + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void awaitState(ProcessHandle process, String states) {
        await("process " + process.pid() + " in one of the states " + states)
                .atMost(Jvm.PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .until(() -> states.indexOf(stateOf(process)) >= 0);
    }

    private static char stateOf(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"));
            return stat.charAt(stat.lastIndexOf(')') + 2);
        } catch (IOException gone) {
            return 'X';
        }
    }
}
