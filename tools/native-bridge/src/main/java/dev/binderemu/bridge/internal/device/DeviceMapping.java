package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.Descendants;
import dev.binderemu.bridge.internal.linux.FdInfo;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The program's mapping of the device.
 *
 * <p>A pipe cannot be mapped, so for the {@code mmap} the receive buffer's file takes the pipe's place in the program's
 * table. A table can be changed only during a trapped call, so the pipe returns with the next one. The kernel chooses the
 * address, and the driver is told once it shows in {@code /proc}.
 */
final class DeviceMapping {
    private static final int LOCK_SHARED = 1;
    private static final int LOCK_EXCLUSIVE_NOW = 2 | 4;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long RETRY_NANOS = 100_000;

    private final DriverFile file;
    private final int owner;
    private final int mappingThread;
    private final long size;
    private final int fd;
    private final String name;
    private final boolean shared;
    private final FdInfo.Inode inode;

    private State state = State.PENDING;
    private boolean closed;
    private long address;

    private enum State {
        PENDING,
        MAPPED,
        GONE
    }

    /** Makes the file for an {@code mmap} that has not been carried out yet. */
    DeviceMapping(DriverFile file, int owner, TrappedCall mmap) throws IOException {
        this.file = file;
        this.owner = owner;
        this.mappingThread = mmap.tid();
        this.size = mmap.argument(1);
        String path = file.sharedMemorySocket() == null
                ? null
                : request(Op.MMAP_PREPARE | Op.MMAP_SHARED).text();
        this.shared = path != null;
        if (path != null) {
            this.name = path.substring(path.lastIndexOf('/') + 1);
            this.fd = Linux.check("open", Linux.open(path, Linux.O_RDWR));
            Files.delete(Path.of(path));
        } else {
            this.name = "binder-" + UUID.randomUUID();
            this.fd = Linux.createMemoryFile(name);
            Linux.ftruncate(fd, MessageLayout.MAX_REGION);
        }
        this.inode = FdInfo.ofOwn(fd).inode();
    }

    FdInfo.Inode inode() {
        return inode;
    }

    /** Whether the driver writes into the file itself. */
    boolean isShared() {
        return shared;
    }

    /** Puts the file at the number that the {@code mmap} names. */
    void lend(TrappedCall mmap, FdInfo device) throws SystemCallException {
        int lent = Linux.reopen(fd, Linux.O_RDONLY | (device.flags() & Linux.O_NONBLOCK));
        try {
            Linux.flock(lent, LOCK_SHARED);
            mmap.replace(mmap.intArgument(4), lent, device.flags());
        } finally {
            Linux.close(lent);
        }
    }

    /** Returns when the {@code mmap} is over. It is, if {@code caller} is the thread that made it. */
    void settle(int caller) throws IOException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!trySettle(caller == mappingThread || System.nanoTime() - deadline > 0)) {
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    private synchronized boolean trySettle(boolean over) throws IOException {
        if (state == State.PENDING) {
            address = findAddress();
            if (address != 0) {
                state = State.MAPPED;
                request(0);
            } else if (over) {
                state = State.GONE;
            }
        }
        return state != State.PENDING;
    }

    /** Looks whether the opener has the mapping, and tells the driver of a change. */
    synchronized boolean check() throws IOException {
        trySettle(false);
        if (state == State.MAPPED && !startsAtItsAddress() && findAddress() == 0) {
            state = State.GONE;
            file.call(DriverFile.request(Op.MUNMAP, 0, 0));
        }
        return state == State.MAPPED;
    }

    synchronized boolean isMapped() {
        return state == State.MAPPED;
    }

    /** Far cheaper than reading all of a process's mappings. */
    private boolean startsAtItsAddress() {
        long end = (address + size + 0xfff) & ~0xfff;
        Path link = Path.of("/proc/" + owner + "/map_files/" + Long.toHexString(address) + "-" + Long.toHexString(end));
        try {
            return Files.readSymbolicLink(link).toString().contains(name);
        } catch (IOException e) {
            return false;
        }
    }

    /** A main thread that has exited shows no mappings, though its process lives. */
    private long findAddress() {
        for (int tid : ProcText.numbersIn(owner, "task")) {
            String maps = ProcText.of(owner, "task/" + tid + "/maps").text();
            int at = maps.indexOf(name);
            if (at >= 0) {
                int line = maps.lastIndexOf('\n', at) + 1;
                return Long.parseUnsignedLong(maps.substring(line, maps.indexOf('-', line)), 16);
            }
            if (!maps.isEmpty()) {
                break;
            }
        }
        return 0;
    }

    /** Whether a process still has the file in the pipe's place. A forked copy of the mapping holds the lock too. */
    boolean isStillLent() {
        return Linux.flock(fd, LOCK_EXCLUSIVE_NOW) != 0
                && Descendants.list().stream().anyMatch(process -> lentNumbers(process.pid()).length > 0);
    }

    int[] lentNumbers(long tid) {
        return Arrays.stream(ProcText.numbersIn(tid, "fd"))
                .filter(number -> FdInfo.of(tid, number).inode().equals(inode))
                .toArray();
    }

    /** Writes what the program will read at an address of its mapping. */
    synchronized void write(long at, ByteBuffer bytes) {
        long offset = at - address;
        if (!closed && offset >= 0 && offset <= MessageLayout.MAX_REGION - bytes.capacity()) {
            byte[] copy = new byte[bytes.capacity()];
            bytes.get(0, copy);
            Linux.pwrite(fd, copy, copy.length, offset);
        }
    }

    synchronized void close() {
        closed = true;
        Linux.close(fd);
    }

    private MessageReader request(long flags) throws IOException {
        MessageWriter request = DriverFile.request(Op.MMAP, 0, 0);
        request.add(Section.ARGUMENT, 0, 3 * Long.BYTES)
                .putLong(address)
                .putLong(size)
                .putLong(flags);
        return DriverErrnoException.check("mmap", file.call(request));
    }
}
