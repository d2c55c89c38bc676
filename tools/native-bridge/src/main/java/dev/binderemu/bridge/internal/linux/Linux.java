package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import java.nio.charset.StandardCharsets;

/** The C library, bound directly since every trapped call makes several calls to it. A failure is -1 and an errno. */
public final class Linux {
    public static final int O_RDONLY = 0;
    public static final int O_RDWR = 2;
    public static final int O_ACCMODE = 3;
    public static final int O_NONBLOCK = 0x800;
    public static final int O_CLOEXEC = 0x80000;
    public static final int F_SETFL = 4;
    public static final int SIGKILL = 9;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private Linux() {}

    /** Returns the result, unless it is a failure. */
    public static int check(String function, long result) throws SystemCallException {
        if (result < 0) {
            throw failure(function, Native.getLastError());
        }
        return (int) result;
    }

    public static SystemCallException failure(String function, int errno) {
        return new SystemCallException(function, errno, strerror(errno));
    }

    public static int open(String path, int flags) {
        return open(terminated(path), flags | O_CLOEXEC);
    }

    /** The same file as one of the launcher's descriptors, with an offset and flags of its own. */
    public static int reopen(int fd, int flags) throws SystemCallException {
        return check("open", open("/proc/self/fd/" + fd, flags));
    }

    public static int createMemoryFile(String name) throws SystemCallException {
        return check("memfd_create", memfd_create(terminated(name), 1));
    }

    /** The end to read, then the end to write. */
    public static int[] pipe(int flags) throws SystemCallException {
        int[] ends = new int[2];
        check("pipe", pipe2(ends, flags | O_CLOEXEC));
        return ends;
    }

    /** Another process's descriptor, as a duplicate that is the caller's to close. */
    public static int takeDescriptor(int pid, int fd) throws SystemCallException {
        int process = check("pidfd_open", syscall(HostCall.PIDFD_OPEN.number(), pid, 0, 0));
        try {
            return check("pidfd_getfd", syscall(HostCall.PIDFD_GETFD.number(), process, fd, 0));
        } finally {
            close(process);
        }
    }

    private static byte[] terminated(String text) {
        return (text + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private static native int open(byte[] path, int flags);

    private static native int memfd_create(byte[] name, int flags);

    private static native int pipe2(int[] ends, int flags);

    public static native String strerror(int errno);

    public static native int close(int fd);

    public static native long read(int fd, byte[] bytes, long count);

    public static native long write(int fd, byte[] bytes, long count);

    public static native long pwrite(int fd, byte[] bytes, long count, long offset);

    public static native int ftruncate(int fd, long size);

    public static native int fcntl(int fd, int command, long argument);

    public static native int flock(int fd, int operation);

    public static native int poll(int[] records, long count, int timeoutMillis);

    public static native int kill(int pid, int signal);

    public static native int waitpid(int pid, int[] status, int options);

    public static native int prctl(int option, long first, long second, long third, long fourth);

    public static native int geteuid();

    public static native long signal(int signal, long handler);

    static native int ioctl(int fd, long request, long[] argument);

    static native long syscall(long number, long first, long second, long third);

    static native long process_vm_readv(int pid, long[] local, long locals, long[] remote, long remotes, long flags);

    static native long process_vm_writev(int pid, long[] local, long locals, long[] remote, long remotes, long flags);
}
