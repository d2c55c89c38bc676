package dev.binderemu.driverclient.internal.descriptor;

import com.sun.jna.Platform;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Fails the reads and writes that are blocked on a descriptor which is about to be closed. The kernel would leave them
 * waiting. The descriptor's number is pointed at a file that allows neither, and each such thread gets a signal, after
 * which the JDK tries its call again. Only Linux says which threads those are.
 */
final class BlockedThreads {
    private static final int O_PATH = 0x200000;
    private static final int TGKILL_X86_64 = 234;
    private static final int TGKILL_ELSEWHERE = 131;
    /** {@code SIGRTMAX - 2}, for which the JDK installs a handler that does nothing, to wake its own channels. */
    private static final int WAKE_SIGNAL = 62;

    private static final int NUMBER_KEPT_MILLIS = 1_000;

    private BlockedThreads() {}

    static void wake(FileDescriptor descriptor) throws IOException {
        int number = JdkDescriptors.numberOf(descriptor);
        if (number < 0 || !Platform.isLinux() || new File("/proc/self/fd/" + number).isFile()) {
            return;
        }
        try {
            Class.forName("sun.nio.ch.NativeThread");
        } catch (ClassNotFoundException e) {
            throw new IOException("this JVM has no handler for the signal that wakes a thread", e);
        }
        Posix posix = Posix.load();
        int dead = posix.call("open", () -> posix.libc.open(new byte[] {'/', 0}, O_PATH));
        int spare = dead;
        try {
            posix.dup2(dead, number);
            if (signalWaiters(posix, number)) {
                // A woken thread has yet to try again, so no other file may take the number for a while.
                PrivateField.of(FileDescriptor.class, "fd").set(descriptor, dead);
                spare = -1;
                CompletableFuture.delayedExecutor(NUMBER_KEPT_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                        .execute(() -> posix.close(number));
            }
        } finally {
            if (spare >= 0) {
                posix.close(spare);
            }
        }
    }

    /** Returns whether any thread was waiting on the number. One that is running may be about to. */
    private static boolean signalWaiters(Posix posix, int number) {
        String firstArgument = "0x" + Integer.toHexString(number);
        long pid = ProcessHandle.current().pid();
        boolean found = false;
        for (String thread : Objects.requireNonNullElse(new File("/proc/self/task").list(), new String[0])) {
            String[] call = systemCallOf(thread);
            boolean waits = call.length > 1 && call[1].equals(firstArgument);
            if (waits || call.length <= 1) {
                posix.libc.syscall(
                        Platform.isIntel() ? TGKILL_X86_64 : TGKILL_ELSEWHERE,
                        pid,
                        Long.parseLong(thread),
                        WAKE_SIGNAL);
            }
            found |= waits;
        }
        return found;
    }

    /** Its number and arguments, or else one word or none. */
    private static String[] systemCallOf(String thread) {
        byte[] line = new byte[64];
        try (FileInputStream in = new FileInputStream("/proc/self/task/" + thread + "/syscall")) {
            return new String(line, 0, Math.max(0, in.read(line)), StandardCharsets.US_ASCII).split(" ", 3);
        } catch (IOException e) {
            return new String[0];
        }
    }
}
