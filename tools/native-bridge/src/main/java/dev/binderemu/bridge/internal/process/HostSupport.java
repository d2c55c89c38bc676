package dev.binderemu.bridge.internal.process;

import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.RemoteMemory;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Says why a host cannot run native programs. */
public final class HostSupport {
    private static final String YAMA = "/proc/sys/kernel/yama/ptrace_scope";

    private HostSupport() {}

    /** Checks all that can be known before the filter is installed. */
    public static void require() {
        String system = System.getProperty("os.name");
        String architecture = System.getProperty("os.arch");
        if (!"Linux".equals(system) || !Set.of("amd64", "aarch64").contains(architecture)) {
            throw unsupported("they need Linux on x86-64 or AArch64, and this is " + system + " on " + architecture);
        }
        if (!Files.isReadable(Path.of("/proc/self/status"))) {
            throw unsupported("/proc is not mounted");
        }
        try {
            RemoteMemory.probe();
            int scope = Files.exists(Path.of(YAMA))
                    ? Integer.parseInt(Files.readAllLines(Path.of(YAMA)).get(0))
                    : 0;
            if (scope > 2 || (scope == 2 && Linux.geteuid() != 0)) {
                throw unsupported(
                        "kernel.yama.ptrace_scope is " + scope + ", and reading a child's memory needs 0 or 1");
            }
        } catch (SystemCallException e) {
            throw refusal(e);
        } catch (IOException e) {
            throw unsupported(YAMA + " cannot be read");
        } catch (LinkageError e) {
            throw unsupported("the JNA library did not load ("
                    + e.toString().lines().findFirst().orElse("") + ")");
        }
    }

    /** As {@link #require}, and tries the filter too, on a thread that then ends. */
    public static void requireFilter() {
        require();
        ProgramSpawner.tryFilter();
    }

    static LaunchException refusal(SystemCallException e) {
        if (e.errno() == Errno.EBUSY.number()) {
            return unsupported(
                    "another program already intercepts this one's system calls, and 'binder exec' does not nest");
        }
        if (e.errno() == Errno.EINVAL.number()) {
            return unsupported(
                    "they need seccomp as Linux 5.19 has it, and this is " + System.getProperty("os.version"));
        }
        return unsupported("the kernel or the container's seccomp profile does not allow it (" + e.getMessage() + ")");
    }

    private static LaunchException unsupported(String reason) {
        return new LaunchException("Native programs cannot run here: " + reason + ".", 1);
    }
}
