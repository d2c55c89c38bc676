package dev.binderemu.bridge.internal.process;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.SeccompFilter;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Starts the program under the filter, with the launcher's streams, folder and environment. */
public final class ProgramSpawner {
    /** More than any C library's attributes, file actions or signal set. */
    private static final int OPAQUE_BYTES = 1024;

    private static final short SET_GROUP = 0x02;
    private static final short SET_SIGNAL_MASK = 0x08;
    private static final int NOT_FOUND = 127;
    private static final int NOT_EXECUTABLE = 126;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private ProgramSpawner() {}

    /**
     * A filter is for good, so it goes on a thread that then ends. Threads inherit it, so this one starts none.
     *
     * @param serve is given the listener on the calling thread, before the program starts
     * @return the program's pid
     */
    public static int spawn(List<String> command, boolean ownGroup, IntConsumer serve) {
        List<byte[]> arguments = ProgramArguments.encode(command);
        List<byte[]> environment = ProgramArguments.environment();
        CompletableFuture<Integer> listener = new CompletableFuture<>();
        CompletableFuture<Integer> pid = new CompletableFuture<>();
        Runnable filtered = () -> {
            try {
                listener.complete(SeccompFilter.install());
                pid.complete(start(command.get(0), arguments, environment, ownGroup));
            } catch (SystemCallException e) {
                listener.completeExceptionally(HostSupport.refusal(e));
            } catch (RuntimeException | LinkageError e) {
                listener.completeExceptionally(e);
                pid.completeExceptionally(e);
            }
        };
        new Thread(filtered, "native-spawn").start();
        try {
            serve.accept(listener.join());
            return pid.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof LaunchException refusal ? refusal : e;
        }
    }

    static void tryFilter() {
        Supplier<Optional<LaunchException>> attempt = () -> {
            try {
                Linux.close(SeccompFilter.install());
                return Optional.empty();
            } catch (SystemCallException e) {
                return Optional.of(HostSupport.refusal(e));
            }
        };
        Optional<LaunchException> refusal = CompletableFuture.supplyAsync(
                        attempt, work -> new Thread(work, "native-probe").start())
                .join();
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    private static int start(String name, List<byte[]> arguments, List<byte[]> environment, boolean ownGroup) {
        try (Memory actions = new Memory(OPAQUE_BYTES);
                Memory attributes = new Memory(OPAQUE_BYTES);
                Memory argv = stringArray(arguments);
                Memory envp = stringArray(environment)) {
            posix_spawn_file_actions_init(actions);
            // The JVM opens its files without O_CLOEXEC.
            Arrays.stream(ProcText.numbersIn(ProcessHandle.current().pid(), "fd"))
                    .filter(fd -> fd > 2)
                    .forEach(fd -> posix_spawn_file_actions_addclose(actions, fd));
            posix_spawnattr_init(attributes);
            posix_spawnattr_setsigmask(attributes, new byte[OPAQUE_BYTES]);
            posix_spawnattr_setflags(attributes, ownGroup ? SET_SIGNAL_MASK | SET_GROUP : SET_SIGNAL_MASK);
            int[] pid = new int[1];
            int errno = posix_spawnp(pid, argv.getPointer(0), actions, attributes, argv, envp);
            if (errno != 0) {
                throw new LaunchException(
                        "Cannot run " + name + ": " + Linux.strerror(errno) + ".",
                        errno == Errno.ENOENT.number() ? NOT_FOUND : NOT_EXECUTABLE);
            }
            return pid[0];
        }
    }

    private static Memory stringArray(List<byte[]> strings) {
        long at = (strings.size() + 1L) * Long.BYTES;
        Memory memory = new Memory(
                at + strings.stream().mapToLong(each -> each.length + 1L).sum());
        memory.clear();
        for (int index = 0; index < strings.size(); index++) {
            byte[] string = strings.get(index);
            memory.setLong((long) index * Long.BYTES, Pointer.nativeValue(memory) + at);
            memory.write(at, string, 0, string.length);
            at += string.length + 1;
        }
        return memory;
    }

    private static native int posix_spawn_file_actions_init(Pointer actions);

    private static native int posix_spawn_file_actions_addclose(Pointer actions, int fd);

    private static native int posix_spawnattr_init(Pointer attributes);

    private static native int posix_spawnattr_setsigmask(Pointer attributes, byte[] signals);

    private static native int posix_spawnattr_setflags(Pointer attributes, short flags);

    private static native int posix_spawnp(
            int[] pid, Pointer file, Pointer actions, Pointer attributes, Pointer argv, Pointer envp);
}
