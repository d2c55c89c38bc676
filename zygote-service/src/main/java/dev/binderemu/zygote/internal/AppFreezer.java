package dev.binderemu.zygote.internal;

import dev.binderemu.driverclient.internal.connection.DeviceFreezer;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;

/** Freezes in Android's order: the drivers first, so that no call reaches a process that cannot answer. */
public final class AppFreezer implements DeviceFreezer.Drivers {
    private static final Duration DRIVER_SILENCE = Duration.ofSeconds(30);

    private final DeviceHome home;
    private final DeviceSecret secret;
    private final SignalHelper signalHelper;
    private final DeviceFreezer drivers = new DeviceFreezer(this, DeviceFreezer.DRAIN, ZygoteException::new);

    public AppFreezer(DeviceHome home, DeviceSecret secret, SignalHelper signalHelper) {
        this.home = home;
        this.secret = secret;
        this.signalHelper = signalHelper;
    }

    public void freeze(int pid, Process jvm) {
        drivers.freeze(pid, () -> signalHelper.signal(jvm, SignalHelper.Signal.STOP));
    }

    public void thaw(int pid, Process jvm) {
        try {
            drivers.thaw(pid);
        } finally {
            signalHelper.signal(jvm, SignalHelper.Signal.CONT);
        }
    }

    @Override
    public List<String> contexts() {
        return home.contexts();
    }

    @Override
    public void ioctl(String context, int pid, boolean frozen) throws IOException {
        Endpoint driver = home.find(ServiceRecord.Kind.DRIVER, context)
                .map(ServiceRecord::rsocket)
                .orElse(null);
        try {
            if (driver != null) {
                ioctlAt(driver, pid, frozen);
            }
        } catch (ConnectException e) {
            // The record of a driver that crashed, and with it forgot the process.
        }
    }

    /** The device is open only for this long, so that an idle zygote is in no driver's state. */
    private void ioctlAt(Endpoint driver, int pid, boolean frozen) throws IOException {
        Credential self = secret.issue(new Identity(Zygote.PID, 0, Identity.ZYGOTE));
        ByteBuffer info = ByteBuffer.allocate(Ioctl.BINDER_FREEZE.size()).order(ByteOrder.LITTLE_ENDIAN);
        info.putInt(pid)
                .putInt(frozen ? 1 : 0)
                .putInt((int) DeviceFreezer.DRAIN.toMillis())
                .flip();
        DriverFile file = DriverFile.open(driver, new OpenOptions("zygote", self, false, DRIVER_SILENCE, null));
        try {
            file.ioctl(Zygote.PID, Ioctl.BINDER_FREEZE, info);
        } finally {
            file.release();
        }
    }
}
