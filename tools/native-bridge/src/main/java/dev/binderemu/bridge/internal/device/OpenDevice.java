package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.FdInfo;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One {@code open} of the device. As in Linux, it lasts while a descriptor, the mapping or an ioctl refers to it. */
final class OpenDevice {
    private static final int PROT_WRITE = 2;

    private final DriverFile file;
    private final int owner;
    private final Readiness readiness;
    private final FdInfo.Inode pipe;
    private final DescriptorRelay descriptors;
    private final Consumer<FdInfo.Inode> alsoKnownAs;
    private final Map<Integer, DeviceThread> threads = new ConcurrentHashMap<>();
    private volatile @Nullable DeviceMapping mapping;
    private volatile boolean nonblocking;

    OpenDevice(DriverFile file, int owner, int writeEnd, Consumer<FdInfo.Inode> alsoKnownAs) {
        this.file = file;
        this.owner = owner;
        this.readiness = new Readiness(file, writeEnd);
        this.pipe = FdInfo.ofOwn(writeEnd).inode();
        this.descriptors = new DescriptorRelay(file.depot());
        this.alsoKnownAs = alsoKnownAs;
    }

    Readiness readiness() {
        return readiness;
    }

    Collection<DeviceThread> threads() {
        return threads.values();
    }

    void mmap(TrappedCall call, FdInfo info) throws IOException {
        DeviceMapping made;
        synchronized (this) {
            Errno refusal = refuseMapping(call);
            if (refusal != Errno.OK) {
                call.finish(refusal.number());
                return;
            }
            made = new DeviceMapping(file, owner, call);
            mapping = made;
            alsoKnownAs.accept(made.inode());
            made.lend(call, info);
        }
        call.proceed();
        made.settle(0);
    }

    private Errno refuseMapping(TrappedCall call) {
        if (ProcText.processOf(call.tid()) != owner || call.argument(5) != 0) {
            return Errno.EINVAL;
        }
        if ((call.argument(2) & PROT_WRITE) != 0) {
            return Errno.EPERM;
        }
        return mapping == null ? Errno.OK : Errno.EBUSY;
    }

    /** Gives the caller the pipe for each descriptor that is still the mapped file. See {@link DeviceMapping}. */
    void restorePipe(TrappedCall call, FdInfo info) throws IOException {
        DeviceMapping lent = mapping;
        if (lent == null || info.inode().equals(pipe)) {
            return;
        }
        lent.settle(call.tid());
        synchronized (this) {
            int readEnd = readiness.newReadEnd(info.flags());
            try {
                for (int number : lent.lentNumbers(call.tid())) {
                    call.replace(number, readEnd, FdInfo.of(call.tid(), number).flags());
                }
            } finally {
                Linux.close(readEnd);
            }
        }
    }

    void ioctl(TrappedCall call, FdInfo info) throws IOException {
        if (info.isNonblocking() != nonblocking) {
            setNonblocking(info.isNonblocking());
        }
        DeviceMapping mapped = mapping;
        if (mapped != null) {
            mapped.settle(call.tid());
        }
        DeviceThread thread = threads.computeIfAbsent(call.tid(), tid -> new DeviceThread(file, tid));
        int errno;
        thread.enter(call, mapped);
        try {
            errno = new IoctlRelay(call, thread, descriptors, () -> mapping).run();
        } catch (IoctlRelay.Killed e) {
            file.announce(ProcessEnding.KILLED_BY_FAULT);
            if (call.isWaiting()) {
                Linux.kill(call.tid(), Linux.SIGKILL);
            }
            return;
        } finally {
            thread.leave();
        }
        readiness.afterIoctl(call.tid());
        call.finish(errno);
    }

    private synchronized void setNonblocking(boolean wanted) throws IOException {
        DriverErrnoException.check("fcntl", file.call(DriverFile.request(Op.NONBLOCK, 0, wanted ? 1 : 0)));
        nonblocking = wanted;
    }

    /** Notices what the program has done with no trapped call: a thread's exit, and {@code munmap}. */
    void checkOnProgram() {
        IntPredicate gone = tid -> !Files.exists(Path.of("/proc/" + tid));
        threads.entrySet()
                .removeIf(thread ->
                        gone.test(thread.getKey()) && thread.getValue().closeIfIdle());
        readiness.forgetThreads(gone);
        // A process that has lost its mapping by dying is released instead, which explains more.
        if (readiness.hasReaders()) {
            isMapped();
        }
    }

    /** For a device whose pipe has no readers. Returns whether nothing refers to it any more. */
    synchronized boolean isUnreferenced() {
        if (threads.values().stream().anyMatch(DeviceThread::isWaitedFor)) {
            flush();
            return false;
        }
        DeviceMapping mapped = mapping;
        return (mapped == null || (!isMapped() && !mapped.isStillLent())) && !readiness.hasReaders();
    }

    private boolean isMapped() {
        DeviceMapping mapped = mapping;
        try {
            return mapped != null && mapped.check();
        } catch (IOException e) {
            return false;
        }
    }

    private void flush() {
        try {
            file.call(DriverFile.request(Op.FLUSH, 0, 0));
        } catch (IOException e) {
            // The end of the connection wakes every thread too.
        }
    }

    synchronized void release() {
        file.release();
        threads.values().forEach(DeviceThread::close);
        readiness.close();
        descriptors.close();
        DeviceMapping mapped = mapping;
        if (mapped != null) {
            mapped.close();
        }
    }
}
