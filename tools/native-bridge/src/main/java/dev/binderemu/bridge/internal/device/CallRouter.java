package dev.binderemu.bridge.internal.device;

import com.sun.jna.Platform;
import dev.binderemu.bridge.internal.linux.HostErrno;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.bridge.internal.linux.Warnings;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.abi.Errno;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Decides whether a trapped call is about the device, and lets the kernel carry out all others. */
final class CallRouter {
    private static final int O_CREAT_EXCL = 0xc0;
    private static final int O_DIRECTORY = Platform.isARM() ? 0x4000 : 0x10000;
    private static final int X_OK = 1;

    private final DeviceDirectory directory;
    private final DevicePaths paths;
    private final OpenDevices devices;
    private final PollCalls polls;

    CallRouter(DeviceDirectory directory, OpenDevices devices) {
        this.directory = directory;
        this.paths = new DevicePaths(directory);
        this.devices = devices;
        this.polls = new PollCalls(devices);
    }

    void serve(TrappedCall call) throws IOException {
        switch (Objects.requireNonNull(call.kind())) {
            case IOCTL -> ioctl(call);
            case MMAP -> mmap(call);
            case OPEN -> open(call, DevicePaths.AT_FDCWD, call.argument(0), call.intArgument(1));
            case OPENAT -> open(call, call.intArgument(0), call.argument(1), call.intArgument(2));
            case OPENAT2 -> openWithStruct(call);
            case ACCESS -> access(call, DevicePaths.AT_FDCWD, call.argument(0), call.intArgument(1));
            case FACCESSAT, FACCESSAT2 -> access(call, call.intArgument(0), call.argument(1), call.intArgument(2));
            case POLL, PPOLL -> polls.poll(call);
            case SELECT, PSELECT -> polls.select(call);
            case EPOLL_CTL -> polls.epollControl(call);
            default -> call.proceed();
        }
    }

    private void ioctl(TrappedCall call) throws IOException {
        OpenDevices.Found found = devices.find(call, call.intArgument(0));
        if (found == null) {
            call.proceed();
        } else {
            found.device().ioctl(call, found.info());
        }
    }

    private void mmap(TrappedCall call) throws IOException {
        OpenDevices.Found found = devices.find(call, call.intArgument(4));
        if (found == null || call.argument(1) == 0) {
            call.proceed();
        } else {
            found.device().mmap(call, found.info());
        }
    }

    private void openWithStruct(TrappedCall call) throws IOException {
        ByteBuffer how = call.memory().read(call.argument(2), Long.BYTES);
        if (how == null) {
            call.proceed();
        } else {
            open(call, call.intArgument(0), call.argument(1), how.getInt(0));
        }
    }

    private void open(TrappedCall call, int folder, long path, int flags) throws IOException {
        Endpoint driver = paths.driverAt(call, folder, path);
        int pid = driver == null ? 0 : ProcText.processOf(call.tid());
        if (driver == null || !call.isWaiting()) {
            call.proceed();
        } else if ((flags & O_CREAT_EXCL) == O_CREAT_EXCL) {
            call.finish(HostErrno.EEXIST);
        } else if ((flags & O_DIRECTORY) != 0) {
            call.finish(HostErrno.ENOTDIR);
        } else {
            devices.open(call, connect(driver, pid), pid, flags);
        }
    }

    private DriverFile connect(Endpoint driver, int pid) throws IOException {
        try {
            return directory.open(driver, pid);
        } catch (IOException e) {
            Warnings.once("The driver at " + driver + " could not be opened: " + e.getMessage());
            throw e instanceof DriverErrnoException ? e : Linux.failure("open", HostErrno.ENODEV);
        }
    }

    private void access(TrappedCall call, int folder, long path, int mode) {
        if (paths.driverAt(call, folder, path) == null) {
            call.proceed();
        } else {
            call.finish((mode & X_OK) == 0 ? 0 : Errno.EACCES.number());
        }
    }
}
