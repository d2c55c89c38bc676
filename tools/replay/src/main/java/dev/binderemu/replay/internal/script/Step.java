package dev.binderemu.replay.internal.script;

import dev.binderemu.protocol.internal.abi.Ioctl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one line asks for. */
public sealed interface Step {
    static int pidOf(int tid) {
        return tid / 1000 * 1000;
    }

    record Debugfs(String file) implements Step {}

    record Kill(int pid) implements Step {}

    record Interrupt(int tid) implements Step {}

    /** A system call by one thread, which must be awake. */
    record Call(int tid, Action action) implements Step {}

    sealed interface Action {}

    record Open(int uid, boolean nonblocking) implements Action {}

    record Mmap(long size, boolean writable) implements Action {}

    record Flush() implements Action {}

    record Poll() implements Action {}

    record Peek(long offset, long length) implements Action {}

    record Nice(@Nullable Integer value) implements Action {}

    /** @param request null for one that no kernel knows */
    record Control(@Nullable Ioctl request, List<Long> fields) implements Action {}

    record Exchange(List<WriteCommand> commands, int readSize) implements Action {}
}
