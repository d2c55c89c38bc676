package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import android.os.BinderProxy;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;

/** The ioctls other than {@code BINDER_WRITE_READ}. */
public final class ControlIoctls {
    private final DriverSession session;

    ControlIoctls(DriverSession session) {
        this.session = session;
    }

    static void setUp(DriverFile file, int maxThreads) throws IOException {
        int tid = file.credential().identity().pid();
        ByteBuffer version = argument(Ioctl.BINDER_VERSION);
        file.ioctl(tid, Ioctl.BINDER_VERSION, version);
        if (version.getInt(0) != Ioctl.PROTOCOL_VERSION) {
            throw new IOException("it speaks version " + version.getInt(0) + " of the Binder protocol");
        }
        set(file, tid, Ioctl.BINDER_SET_MAX_THREADS, maxThreads);
        set(file, tid, Ioctl.BINDER_ENABLE_ONEWAY_SPAM_DETECTION, 1);
    }

    private static void set(DriverFile file, int tid, Ioctl setting, int value) throws IOException {
        file.ioctl(tid, setting, argument(setting).putInt(value));
    }

    public void freeze(int pid, boolean frozen, Duration timeout) throws IOException {
        int millis = (int) Math.max(0, Math.min(timeout.toMillis(), Integer.MAX_VALUE));
        ByteBuffer info =
                argument(Ioctl.BINDER_FREEZE).putInt(pid).putInt(frozen ? 1 : 0).putInt(millis);
        session.thread().ioctl(Ioctl.BINDER_FREEZE, info);
    }

    /** Makes {@code manager} the object behind every process's handle 0. */
    public void becomeContextManager(Binder manager) throws IOException {
        session.nodes().setContextObject(manager);
        ByteBuffer object = argument(Ioctl.BINDER_SET_CONTEXT_MGR_EXT)
                .putInt(FlatObject.TYPE, ObjectType.BINDER.tag())
                .putInt(FlatObject.FLAGS, FlatObject.ACCEPTS_FDS);
        session.thread().ioctl(Ioctl.BINDER_SET_CONTEXT_MGR_EXT, object);
        session.thread().nameNow(session.names().ofObject(manager, 0));
        session.thread().nameNow(session.names().ofSignatures(manager));
        session.thread().nameNow(new NameReporter.Naming(Section.SERVICE_NAME, 0, "manager"));
    }

    /** Tells the driver the name under which the context manager publishes an object, for explanations and faults. */
    public static void nameService(BinderProxy proxy, String name) {
        Handle handle = ProxyAccess.handle(proxy);
        try {
            handle.session().thread().nameNow(new NameReporter.Naming(Section.SERVICE_NAME, handle.number(), name));
        } catch (IOException e) {
            // The driver is gone, and the service with it.
        }
    }

    /** How many strong references the driver counts on a proxy's object. Only the context manager may ask. */
    public static int strongCount(BinderProxy proxy) throws IOException {
        Handle handle = ProxyAccess.handle(proxy);
        ByteBuffer info = argument(Ioctl.BINDER_GET_NODE_INFO_FOR_REF).putInt(handle.number());
        handle.session().thread().ioctl(Ioctl.BINDER_GET_NODE_INFO_FOR_REF, info);
        return info.getInt(Integer.BYTES);
    }

    /** Gives up a proxy's reference now, not when it is collected. The proxy is dead from then on. */
    public static void release(BinderProxy proxy) {
        Handle handle = ProxyAccess.handle(proxy);
        handle.session().handles().releaseNow(handle);
    }

    private static ByteBuffer argument(Ioctl ioctl) {
        return ByteBuffer.allocate(ioctl.size()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
