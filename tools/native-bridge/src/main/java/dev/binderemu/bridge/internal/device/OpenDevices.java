package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.FdInfo;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every open device of the program and its descendants, and the thread that watches over them. */
public final class OpenDevices implements AutoCloseable {
    private static final int TICK_MILLIS = 10;
    private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Map<FdInfo.Inode, OpenDevice> byInode = new ConcurrentHashMap<>();
    private final Set<OpenDevice> open = ConcurrentHashMap.newKeySet();
    private final Thread watcher = new Thread(this::watch, "native-devices");
    private volatile boolean closed;

    /** A descriptor that stands for a device. */
    record Found(OpenDevice device, FdInfo info) {}

    public void start() {
        watcher.setDaemon(true);
        watcher.start();
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    /** Answers an {@code open}, and takes over the file. */
    void open(TrappedCall call, DriverFile file, int pid, int flags) throws SystemCallException {
        int[] ends;
        try {
            ends = Linux.pipe(flags & Linux.O_NONBLOCK);
        } catch (SystemCallException e) {
            file.close();
            throw e;
        }
        FdInfo.Inode pipe = FdInfo.ofOwn(ends[1]).inode();
        OpenDevice device =
                new OpenDevice(file, pid, ends[1], inode -> byInode.computeIfAbsent(inode, same -> byInode.get(pipe)));
        byInode.put(pipe, device);
        open.add(device);
        LockSupport.unpark(watcher);
        try {
            call.finishWith(ends[0], flags);
        } finally {
            Linux.close(ends[0]);
        }
    }

    /** The device behind one of the caller's descriptors, which is the device's pipe when this returns. */
    @Nullable
    Found find(TrappedCall call, int fd) throws IOException {
        if (fd < 0 || open.isEmpty()) {
            return null;
        }
        FdInfo info = FdInfo.of(call.tid(), fd);
        OpenDevice device = byInode.get(info.inode());
        if (device == null) {
            return null;
        }
        device.restorePipe(call, info);
        return new Found(device, info);
    }

    private void watch() {
        long checked = System.nanoTime();
        while (!closed) {
            if (open.isEmpty()) {
                LockSupport.park();
            }
            awaitCloseOrTick();
            boolean due = System.nanoTime() - checked >= CHECK_NANOS;
            checked = due ? System.nanoTime() : checked;
            for (OpenDevice device : open) {
                if (!device.readiness().hasReaders() && device.isUnreferenced()) {
                    release(device);
                } else {
                    device.threads().forEach(DeviceThread::interruptIfSignalled);
                    if (due) {
                        device.checkOnProgram();
                    }
                }
            }
        }
    }

    /** A pipe's end to write reports an error as soon as it has no readers, and from then on. */
    private void awaitCloseOrTick() {
        int[] records = open.stream()
                .map(OpenDevice::readiness)
                .filter(Readiness::hasReaders)
                .flatMapToInt(pipe -> IntStream.of(pipe.writeEnd(), 0))
                .toArray();
        Linux.poll(records, records.length / 2, TICK_MILLIS);
    }

    private void release(OpenDevice device) {
        if (open.remove(device)) {
            byInode.values().removeIf(device::equals);
            device.release();
        }
    }

    /** For when no process is left. It returns when the drivers have dealt with every death. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(watcher);
        try {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        open.forEach(this::release);
    }
}
