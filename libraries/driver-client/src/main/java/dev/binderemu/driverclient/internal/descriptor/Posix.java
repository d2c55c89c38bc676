package dev.binderemu.driverclient.internal.descriptor;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** System calls on descriptor numbers. A failure is an exception, and no signal or interrupt breaks a call. */
public final class Posix {
    private static final int EINTR = 4;
    private static final int AF_UNIX = 1;
    private static final int SOCK_STREAM = 1;
    private static final int SHUT_RDWR = 2;
    private static final int POLLIN = 1;
    private static final int MFD_ALLOW_SEALING = 2;
    private static final int F_ADD_SEALS = 1033;
    private static final int F_GET_SEALS = 1034;
    private static final int SEAL_SHRINK_AND_GROW = 0x2 | 0x4;
    private static final int SEAL_FUTURE_WRITE = 0x10;
    private static final int MAX_MEMORY_NAME_CHARS = 60;

    private static volatile @Nullable Posix loaded;

    final HostAbi abi;
    final Libc libc;

    private Posix(HostAbi abi, Libc libc) {
        this.abi = abi;
        this.libc = libc;
    }

    /** @throws IOException with the reason, where native calls cannot be made */
    public static Posix load() throws IOException {
        Posix posix = loaded;
        if (posix == null) {
            try {
                posix = new Posix(HostAbi.current(), Native.load(Platform.C_LIBRARY_NAME, Libc.class));
            } catch (LinkageError e) {
                throw new IOException("descriptors need the JNA library, which did not load: " + e, e);
            }
            loaded = posix;
        }
        return posix;
    }

    public int open(String path, Set<StandardOpenOption> options, int permissions) throws IOException {
        boolean write = options.contains(StandardOpenOption.WRITE);
        int access = !write ? 0 : options.contains(StandardOpenOption.READ) ? 2 : 1;
        int flags = access
                | (options.contains(StandardOpenOption.CREATE) ? abi.create() : 0)
                | (options.contains(StandardOpenOption.TRUNCATE_EXISTING) ? abi.truncate() : 0)
                | (options.contains(StandardOpenOption.APPEND) ? abi.append() : 0);
        if (path.indexOf('\0') >= 0) {
            throw new IOException("open failed: the path has a NUL character");
        }
        return call("open", () -> libc.open(cString(path), flags, permissions));
    }

    /** The number is gone afterwards whatever the kernel answers. */
    public void close(int fd) {
        libc.close(fd);
    }

    public int dup(int fd) throws IOException {
        return call("dup", () -> libc.dup(fd));
    }

    void dup2(int from, int to) throws IOException {
        call("dup", () -> libc.dup2(from, to));
    }

    /** The end to read, then the end to write. */
    public int[] pipe() throws IOException {
        int[] fds = new int[2];
        call("pipe", () -> libc.pipe(fds));
        return fds;
    }

    public int[] socketPair() throws IOException {
        int[] fds = new int[2];
        call("socketpair", () -> libc.socketpair(AF_UNIX, SOCK_STREAM, 0, fds));
        return fds;
    }

    /** Whether a read would return at once, with data or at the end. */
    public boolean isReadable(int fd) throws IOException {
        return call("poll", () -> libc.poll(new int[] {fd, POLLIN}, 1, 0)) > 0;
    }

    /** Waits until a descriptor has one of its events, and returns those that each one has. */
    public int[] poll(int[] fds, int[] events, int timeoutMillis) throws IOException {
        // A pollfd is the number, then the wanted events and the reported ones as two little-endian shorts.
        int[] records = new int[2 * fds.length];
        Arrays.setAll(records, i -> i % 2 == 0 ? fds[i / 2] : events[i / 2]);
        call("poll", () -> libc.poll(records, fds.length, timeoutMillis));
        int[] reported = new int[fds.length];
        Arrays.setAll(reported, i -> records[2 * i + 1] >>> Short.SIZE);
        return reported;
    }

    int connect(Path socket) throws IOException {
        byte[] address = cString("\0\0" + socket);
        address[abi.familyOffset()] = AF_UNIX;
        int fd = call("socket", () -> libc.socket(AF_UNIX, SOCK_STREAM, 0));
        return closingOnFailure(fd, "connect", () -> libc.connect(fd, address, address.length));
    }

    /** Wakes a thread that waits on the socket, without freeing the number under it. */
    void shutdown(int socket) {
        libc.shutdown(socket, SHUT_RDWR);
    }

    /** A file with no path, of a size that on Linux nobody can change under another's mapping. */
    public int createMemory(String name, int size) throws IOException {
        int fd = canSeal() ? createSealable(name) : createUnlinked();
        closingOnFailure(fd, "ftruncate", () -> libc.ftruncate(fd, size));
        return canSeal() ? closingOnFailure(fd, "fcntl", () -> libc.fcntl(fd, F_ADD_SEALS, SEAL_SHRINK_AND_GROW)) : fd;
    }

    /** Forbids writing in every process, except through mappings that exist. Returns whether that worked. */
    public boolean sealWrites(int memory) {
        return canSeal() && libc.fcntl(memory, F_ADD_SEALS, SEAL_FUTURE_WRITE) == 0;
    }

    public boolean areWritesSealed(int memory) {
        return canSeal() && (Math.max(0, libc.fcntl(memory, F_GET_SEALS)) & SEAL_FUTURE_WRITE) != 0;
    }

    private boolean canSeal() {
        return abi.equals(HostAbi.LINUX);
    }

    private int createSealable(String name) throws IOException {
        byte[] label = cString(name.substring(0, Math.min(name.length(), MAX_MEMORY_NAME_CHARS)));
        return call("memfd_create", () -> libc.memfd_create(label, MFD_ALLOW_SEALING));
    }

    private int createUnlinked() throws IOException {
        Path file = Files.createTempFile("binder-memory-", "");
        try {
            return open(file.toString(), Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE), 0);
        } finally {
            Files.delete(file);
        }
    }

    int call(String function, LongSupplier call) throws SystemCallException {
        while (true) {
            long result = call.getAsLong();
            if (result >= 0) {
                return (int) result;
            }
            int errno = Native.getLastError();
            if (errno != EINTR) {
                throw new SystemCallException(function, errno, libc.strerror(errno));
            }
        }
    }

    private int closingOnFailure(int fd, String function, LongSupplier call) throws SystemCallException {
        try {
            call(function, call);
            return fd;
        } catch (SystemCallException e) {
            close(fd);
            throw e;
        }
    }

    private static byte[] cString(String text) {
        return (text + '\0').getBytes(StandardCharsets.UTF_8);
    }
}
