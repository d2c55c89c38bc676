package dev.binderemu.examples.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import dev.binderemu.testkit.ForkedProcess;
import dev.binderemu.testkit.internal.Wait;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@BinderTest
class NativeProcessTest {
    private static final Path SHELL = Path.of("sh");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theDeviceBehavesAsLinuxDoes(boolean sharedMemory) throws Exception {
        Path program = CPrograms.build("src/test/c/behaviour.c");
        try (BinderDevice device =
                BinderDevice.builder().sharedMemory(sharedMemory).start()) {
            ForkedProcess checks = device.exec(program);

            assertThat(checks.awaitExit())
                    .as(checks.output() + checks.errorOutput())
                    .isZero();
            assertThat(checks.output().lines()).hasSize(15).allMatch(line -> line.startsWith("ok "));
            assertThat(checks.errorOutput()).isEmpty();
        }
    }

    @Test
    void streamsAndStatusPassThroughAndOrphansAreWaitedFor(BinderDevice device) {
        CPrograms.requireSupport();
        String orphan = "(while kill -0 $$ 2>/dev/null; do :; done; test -w /dev/binder && echo orphan) &";
        ForkedProcess shell = device.exec(SHELL, "-c", orphan + " echo \"$0\"; echo error >&2; exit 3", "two words");

        assertThat(shell.awaitExit()).isEqualTo(3);
        assertThat(shell.output()).isEqualTo("two words\norphan\n");
        assertThat(shell.errorOutput()).isEqualTo("error\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProgramEndsWithItsLauncher(boolean forcibly, BinderDevice device) throws Exception {
        Path service = CPrograms.build("src/main/c/service.c");
        ForkedProcess shell = device.exec(SHELL, "-c", "echo launcher $PPID; \"$0\" & wait", service.toString());
        IBinder counter = shell.awaitService("counter");
        ProcessHandle launcher = ProcessHandle.of(
                        Long.parseLong(shell.awaitLine("launcher").substring(9)))
                .orElseThrow();
        List<ProcessHandle> tree = launcher.descendants().toList();

        assertThat(forcibly ? launcher.destroyForcibly() : launcher.destroy()).isTrue();

        assertThat(shell.awaitExit()).isEqualTo(forcibly ? 137 : 143);
        assertThat(tree).hasSize(2);
        // Without the launcher, nobody may reap them, and a zombie has no descriptors.
        await(() -> tree.stream().allMatch(process -> descriptorsOf(process) == 0), "The programs did not end");
        await(() -> !counter.pingBinder(), "The service did not die");
    }

    @Test
    void aMissingProgramIsNamed(BinderDevice device) {
        CPrograms.requireSupport();
        assertThatThrownBy(() -> device.exec(Path.of("/absent/program")))
                .hasMessageStartingWith("Cannot run /absent/program: ");
    }

    @Test
    void twoHundredKillsInMidCallLeakNothing(BinderDevice device) throws Exception {
        Path program = CPrograms.build("src/test/c/victims.c");
        Killer killer = new Killer();
        device.process("killer").publish("killer", killer);
        List<String> before = liveObjects(device);
        int ownDescriptors = descriptorsOf(ProcessHandle.current());

        ForkedProcess victims = device.exec(program, "200");

        assertThat(victims.awaitLine("were killed")).isEqualTo("200 were killed");
        await(
                () -> {
                    System.gc();
                    return liveObjects(device).equals(before);
                },
                "The driver did not return to " + before);
        await(
                () -> descriptorsOf(killer.launcher) < killer.descriptorsAtFirstCall,
                "The launcher did not close its descriptors");
        assertThat(Files.readAllLines(Path.of("/proc/" + killer.launcher.pid() + "/maps")))
                .noneMatch(line -> line.contains("binder-emulator-"));
        // The other contexts and the depot's thread have started meanwhile. A leak would be one or more for each
        // victim.
        await(
                () -> descriptorsOf(ProcessHandle.current()) < ownDescriptors + 100,
                "The driver did not close its descriptors");
        assertThat(victims.errorOutput()).isEmpty();
    }

    /** The counts of processes, threads, nodes, references and transactions, without their running totals. */
    private static List<String> liveObjects(BinderDevice device) {
        return device.debugfs("stats")
                .lines()
                .filter(line -> line.matches("(proc|node|ref|death|transaction): active [1-9].*"))
                .map(line -> line.replaceFirst(" total.*", ""))
                .toList();
    }

    private static int descriptorsOf(ProcessHandle process) {
        String[] open = new File("/proc/" + process.pid() + "/fd").list();
        return open == null ? 0 : open.length;
    }

    private static void await(BooleanSupplier condition, String failure) {
        Wait.forValue(() -> condition.getAsBoolean() ? Boolean.TRUE : null, () -> failure);
    }

    /** Kills every other caller while it waits, and has the rest die while they serve a callback. */
    private static final class Killer extends Binder {
        private final AtomicInteger calls = new AtomicInteger();
        volatile ProcessHandle launcher;
        volatile int descriptorsAtFirstCall;

        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
            ProcessHandle victim = ProcessHandle.of(data.readInt()).orElseThrow();
            IBinder callback = data.readStrongBinder();
            int call = calls.getAndIncrement();
            if (call == 0) {
                launcher = victim.parent().flatMap(ProcessHandle::parent).orElseThrow();
                descriptorsAtFirstCall = descriptorsOf(launcher);
            }
            try {
                data.readTypedObject(ParcelFileDescriptor.CREATOR).close();
                if (call % 2 == 0) {
                    victim.destroyForcibly();
                } else {
                    callback.transact(FIRST_CALL_TRANSACTION, Parcel.obtain(), Parcel.obtain(), 0);
                }
            } catch (IOException | RemoteException e) {
                // The callback's process has died in it.
            }
            return true;
        }
    }
}
