package dev.binderemu.bridge.internal.process;

import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Has the kernel kill processes when the launcher dies, even by {@code SIGKILL}.
 *
 * <p>{@code PR_SET_PDEATHSIG} would need code in the child. Instead the launcher holds both ends of a pipe for each
 * process. The end that closes first makes the other send its I/O signal, which is set to {@code SIGKILL}. The kernel
 * remembers the process and not its number, so a pid that is used again is safe.
 */
final class ParentDeathKill {
    private static final int F_SETOWN = 8;
    private static final int F_SETSIG = 10;
    private static final int O_ASYNC = 0x2000;
    private static final int MAX_PROCESSES = 1024;

    private final Map<ProcessHandle, int[]> pipes = new HashMap<>();

    synchronized void cover(ProcessHandle process) {
        if (pipes.size() < MAX_PROCESSES && !pipes.containsKey(process)) {
            try {
                int[] ends = Linux.pipe(0);
                for (int end : ends) {
                    Linux.fcntl(end, F_SETOWN, process.pid());
                    Linux.fcntl(end, F_SETSIG, Linux.SIGKILL);
                }
                // Only now is it certain that the number was still this process's.
                if (process.isAlive()) {
                    Arrays.stream(ends).forEach(end -> Linux.fcntl(end, Linux.F_SETFL, O_ASYNC));
                }
                pipes.put(process, ends);
            } catch (SystemCallException e) {
                // The launcher is out of descriptors, and the next round tries again.
            }
        }
    }

    synchronized void forgetEnded() {
        for (ProcessHandle process : List.copyOf(pipes.keySet())) {
            int[] ends = process.isAlive() ? null : pipes.remove(process);
            if (ends != null) {
                Arrays.stream(ends).forEach(end -> Linux.fcntl(end, Linux.F_SETFL, 0));
                Arrays.stream(ends).forEach(Linux::close);
            }
        }
    }
}
