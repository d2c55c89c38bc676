package dev.binderemu.testkit;

import android.os.IBinder;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.Wait;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.ZygoteException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A process of the host: a JVM that the device's zygote started and that ends when its {@code main} returns, or a
 * native program.
 *
 * <p>Each {@code await} method throws an {@link AssertionError} that holds the app's output if a minute passes, or if
 * the app ends without having done what is awaited.
 */
public final class ForkedProcess implements DeviceProcess {
    private static final int REPORTED_CHARACTERS = 4_000;

    private final ZygoteChild child;
    private final AppInfo started;
    private final RootActions root;
    private final Function<String, Optional<IBinder>> services;

    /** @param services looks a name up as the test's own process */
    ForkedProcess(ZygoteChild child, RootActions root, Function<String, Optional<IBinder>> services) {
        this.child = child;
        this.started = child.info();
        this.root = root;
        this.services = services;
    }

    /** The test's own proxy for a service that the app is about to publish in its default context. */
    public IBinder awaitService(String name) {
        return await(() -> services.apply(name).orElse(null), "publish '" + name + "'");
    }

    /** The first whole line of the app's standard output, or else of its standard error, that contains {@code text}. */
    public String awaitLine(String text) {
        return await(() -> findLine(text), "print '" + text + "'");
    }

    private @Nullable String findLine(String text) {
        OutputSlice said = child.output();
        boolean ended = said.exitStatus() != null;
        return findLine(utf8(said.stdout()), text, ended)
                .or(() -> findLine(utf8(said.stderr()), text, ended))
                .orElse(null);
    }

    private static Optional<String> findLine(String stream, String text, boolean ended) {
        String wholeLines = ended ? stream : stream.substring(0, stream.lastIndexOf('\n') + 1);
        return wholeLines.lines().filter(line -> line.contains(text)).findFirst();
    }

    /** Its exit status, which is 137 if it was killed. By then all of its output is there. */
    public int awaitExit() {
        int status = await(() -> child.output().exitStatus(), "end");
        root.awaitRelease(pid());
        return status;
    }

    private <T> T await(Supplier<@Nullable T> probe, String deed) {
        Supplier<String> failure = () -> this + " did not " + deed;
        try {
            return Wait.forValue(() -> probeUnlessEnded(probe, failure), failure);
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "\n" + report());
        }
    }

    /** Looks at the end first, so that what the app did just before it is not missed. */
    private <T> @Nullable T probeUnlessEnded(Supplier<@Nullable T> probe, Supplier<String> failure) {
        boolean ended = child.output().exitStatus() != null;
        T found = probe.get();
        if (found == null && ended) {
            throw new AssertionError(failure.get() + ".");
        }
        return found;
    }

    /** The end of what it has written to standard output so far. */
    public String output() {
        return utf8(child.output().stdout());
    }

    /** The same for standard error, where {@code android.util.Log} writes. */
    public String errorOutput() {
        return utf8(child.output().stderr());
    }

    boolean startedStrict() {
        return Boolean.TRUE.equals(started.strict());
    }

    /** How it is, and its last words. */
    String report() {
        OutputSlice said = child.output();
        String state = said.exitStatus() == null ? " is still there" : " ended with status " + said.exitStatus();
        return this + state + ".\n" + tail("Its output", said.stdout()) + tail("Its error output", said.stderr());
    }

    private static String tail(String title, byte[] stream) {
        String text = utf8(stream).stripTrailing();
        String end = text.substring(Math.max(0, text.length() - REPORTED_CHARACTERS));
        return end.isEmpty() ? "" : title + ":\n" + end.indent(2);
    }

    private static String utf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public int pid() {
        return started.pid();
    }

    @Override
    public int uid() {
        return started.uid();
    }

    @Override
    public String name() {
        return started.name();
    }

    @Override
    public boolean isAlive() {
        return child.info().state() != AppInfo.State.EXITED;
    }

    /** {@inheritDoc} This is SIGKILL. */
    @Override
    public void kill() {
        root.kill(pid(), child::kill);
        root.awaitRelease(pid());
    }

    /** {@inheritDoc} It is stopped with SIGSTOP. */
    @Override
    public void freeze() {
        ask(child::freeze);
    }

    @Override
    public void thaw() {
        ask(child::thaw);
    }

    private static void ask(Runnable request) {
        try {
            request.run();
        } catch (ZygoteException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return name() + " (pid " + pid() + ")";
    }
}
