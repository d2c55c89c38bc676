package dev.binderemu.zygote.internal;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.client.DriverFile;
import dev.binderemu.protocol.internal.client.ErrnoException;
import dev.binderemu.protocol.internal.client.Freezing;
import dev.binderemu.protocol.internal.client.OpenOptions;
import dev.binderemu.protocol.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.home.Endpoint;
import dev.binderemu.protocol.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Freezes in Android's order: the drivers first, so that no call reaches a process that cannot answer. */
final class Freezer {
    /** How long the calls that a process is serving or making get to finish. */
    private static final int DRAIN_MILLIS = 2_000;

    private static final Duration DRIVER_SILENCE = Duration.ofSeconds(30);

    private final DeviceHome home;
    private final DeviceSecret secret;
    private final Warden warden;

    Freezer(DeviceHome home, DeviceSecret secret, Warden warden) {
        this.home = home;
        this.secret = secret;
        this.warden = warden;
    }

    /** All or nothing: if one driver refuses, the process is thawed in the others. */
    void freeze(int pid, Process jvm) {
        try {
            drivers().forEach(driver -> tell(driver, pid, true));
            warden.signal(jvm, Warden.Signal.STOP);
        } catch (RuntimeException e) {
            thawInEachDriver(pid).forEach(e::addSuppressed);
            throw e;
        }
    }

    void thaw(int pid, Process jvm) {
        List<ZygoteException> failures = thawInEachDriver(pid);
        warden.signal(jvm, Warden.Signal.CONT);
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** A driver that cannot be told must not leave the process frozen in the others. */
    private List<ZygoteException> thawInEachDriver(int pid) {
        List<ZygoteException> failures = new ArrayList<>();
        for (ServiceRecord driver : drivers()) {
            try {
                tell(driver, pid, false);
            } catch (ZygoteException e) {
                failures.add(e);
            }
        }
        return failures;
    }

    private List<ServiceRecord> drivers() {
        return home.services().stream()
                .filter(service -> service.kind() == ServiceRecord.Kind.DRIVER)
                .toList();
    }

    private void tell(ServiceRecord driver, int pid, boolean frozen) {
        try {
            if (driver.rsocket() != null) {
                ioctl(driver.rsocket(), pid, frozen);
            }
        } catch (ConnectException e) {
            // The record of a driver that crashed, and with it forgot the process.
        } catch (IOException e) {
            Errno errno = e instanceof ErrnoException refused ? refused.errno() : Errno.EIO;
            if (errno == Errno.EAGAIN) {
                throw new ZygoteException("Process " + pid + " is in the middle of a call on " + driver.context()
                        + ", so the driver refused to freeze it. Try again when the call has returned.");
            }
            // EINVAL says that the process has not opened this context.
            if (errno != Errno.EINVAL) {
                throw new ZygoteException("Cannot tell the driver of " + driver.context() + ": " + e.getMessage(), e);
            }
        }
    }

    /** The device is open only for this long, so that an idle zygote is in no driver's state. */
    private void ioctl(Endpoint driver, int pid, boolean frozen) throws IOException {
        Credential self = secret.issue(new Identity(Zygote.PID, 0, Identity.ZYGOTE));
        ByteBuffer info = ByteBuffer.allocate(Ioctl.BINDER_FREEZE.size()).order(ByteOrder.LITTLE_ENDIAN);
        info.putInt(pid).putInt(frozen ? 1 : 0).putInt(DRAIN_MILLIS).flip();
        DriverFile file = DriverFile.open(driver, new OpenOptions("zygote", self, false, DRIVER_SILENCE, null));
        try {
            Freezing.insist(Duration.ofMillis(DRAIN_MILLIS), () -> file.ioctl(Zygote.PID, Ioctl.BINDER_FREEZE, info));
        } finally {
            file.release();
        }
    }
}
