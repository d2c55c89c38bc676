package dev.binderemu.zygote.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Does two things that a JVM cannot: it stops and continues children, and kills them after the zygote itself was
 * killed. A child that is running notices that on its own; one that is frozen or held by a debugger does not.
 *
 * <p>It is one small shell with a fixed script, and is told nothing but signals and pids.
 */
public final class SignalHelper implements AutoCloseable {
    private static final String SCRIPT = """
            trap '' HUP INT TERM PIPE
            while read -r verb pids; do
              if [ "$verb" = watch ]; then children=$pids; else kill -s "$verb" "$pids"; echo; fi
            done
            [ -z "$children" ] || kill -s KILL $children
            """;

    enum Signal {
        STOP,
        CONT
    }

    private final Set<String> children = new LinkedHashSet<>();
    private @Nullable Process shell;
    private boolean closed;

    public synchronized void watch(Process child) {
        String pid = String.valueOf(child.pid());
        children.add(pid);
        reportChildren();
        // The host may give the pid of an ended child to a process that is none of ours.
        child.onExit().thenRun(() -> forget(pid));
    }

    private synchronized void forget(String pid) {
        children.remove(pid);
        reportChildren();
    }

    private void reportChildren() {
        try {
            send("watch " + String.join(" ", children));
        } catch (IOException e) {
            // Without a shell nothing can be frozen either, so every child can look after itself.
        }
    }

    /** Returns when the signal has been sent. */
    synchronized void signal(Process child, Signal signal) {
        try {
            if (send(signal + " " + child.pid()).getInputStream().read() < 0) {
                throw new IOException("it ended");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Freezing needs a POSIX shell at /bin/sh: " + e.getMessage(), e);
        }
    }

    private Process send(String line) throws IOException {
        if (closed) {
            throw new IOException("the zygote has stopped");
        }
        if (shell == null || !shell.isAlive()) {
            ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", SCRIPT, "zygote-signal-helper");
            builder.environment().clear();
            shell = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            reportChildren();
        }
        shell.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
        shell.getOutputStream().flush();
        return shell;
    }

    /** The zygote has ended its children itself by now. */
    @Override
    public synchronized void close() {
        closed = true;
        if (shell != null) {
            JvmLauncher.killAndWait(shell);
        }
    }
}
