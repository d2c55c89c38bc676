package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import java.nio.ByteBuffer;
import java.util.List;

/** Tells the ioctls apart, and answers those that cannot sleep. The numbers are offsets into their UAPI structs. */
final class Ioctls {
    private Ioctls() {}

    static void start(BinderThread thread, Syscall call) {
        Ioctl request = Ioctl.of(call.request());
        Errno refusal = request == null ? unknown(call) : checkArgument(request, call);
        if (request == null || refusal != Errno.OK) {
            thread.finish(call, refusal);
            return;
        }
        switch (request) {
            case BINDER_WRITE_READ -> new WriteReadIoctl(thread, call).start();
            case BINDER_FREEZE -> new FreezeRequest(thread, call).start();
            default -> thread.finish(call, answer(request, thread, call));
        }
    }

    private static Errno unknown(Syscall call) {
        call.explain("The driver does not implement ioctl 0x" + Integer.toHexString(call.request()) + ".");
        return Errno.EINVAL;
    }

    /** A short argument stands for a bad pointer, which Linux reports in two ways and sometimes never follows. */
    private static Errno checkArgument(Ioctl request, Syscall call) {
        if (call.argument().limit() >= request.size()) {
            return Errno.OK;
        }
        Errno errno = switch (request) {
            case BINDER_SET_CONTEXT_MGR, BINDER_THREAD_EXIT, BINDER_SET_IDLE_TIMEOUT, BINDER_SET_IDLE_PRIORITY ->
                Errno.OK;
            case BINDER_SET_MAX_THREADS, BINDER_SET_CONTEXT_MGR_EXT, BINDER_VERSION -> Errno.EINVAL;
            default -> Errno.EFAULT;
        };
        if (errno != Errno.OK) {
            call.explain(request + " takes an argument of " + request.size() + " bytes.");
        }
        return errno;
    }

    private static Errno answer(Ioctl request, BinderThread thread, Syscall call) {
        BinderProcess process = thread.process;
        ByteBuffer struct = call.argument();
        switch (request) {
            case BINDER_VERSION -> struct.putInt(0, Ioctl.PROTOCOL_VERSION);
            case BINDER_SET_MAX_THREADS -> process.pool.setMaxThreads(struct.getInt(0));
            case BINDER_ENABLE_ONEWAY_SPAM_DETECTION -> process.hearOfSpam(struct.getInt(0) != 0);
            case BINDER_THREAD_EXIT -> thread.exit();
            case BINDER_GET_EXTENDED_ERROR -> thread.extendedError.moveTo(struct);
            case BINDER_GET_NODE_DEBUG_INFO -> describeNextNode(process, struct);
            case BINDER_GET_NODE_INFO_FOR_REF -> {
                return countUsers(process, struct);
            }
            case BINDER_GET_FROZEN_INFO -> {
                return describeFreezer(process.driver, struct);
            }
            case BINDER_SET_CONTEXT_MGR -> {
                return process.driver.contextManager.claim(process, call, 0, 0, 0);
            }
            case BINDER_SET_CONTEXT_MGR_EXT -> {
                long pointer = struct.getLong(FlatObject.VALUE);
                long cookie = struct.getLong(FlatObject.COOKIE);
                int flags = struct.getInt(FlatObject.FLAGS);
                return process.driver.contextManager.claim(process, call, pointer, cookie, flags);
            }
            default -> {
                return unknown(call);
            }
        }
        return Errno.OK;
    }

    /** Lets a process walk its own objects. All zeros is the end. */
    private static void describeNextNode(BinderProcess process, ByteBuffer struct) {
        Node node = process.nodeAfter(struct.getLong(0));
        if (node == null) {
            struct.putLong(0, 0).putLong(8, 0).putLong(16, 0);
        } else {
            struct.putLong(0, node.pointer).putLong(8, node.cookie);
            struct.putInt(16, node.strong.isHeld() ? 1 : 0).putInt(20, node.weak.isHeld() ? 1 : 0);
        }
    }

    /** Lets the context manager see whether a service still has clients. */
    private static Errno countUsers(BinderProcess process, ByteBuffer struct) {
        if (struct.getInt(4) != 0 || struct.getLong(8) != 0 || struct.getLong(16) != 0) {
            return Errno.EINVAL;
        }
        if (!process.driver.contextManager.isHeldBy(process)) {
            return Errno.EPERM;
        }
        Ref ref = process.handles.find(struct.getInt(0), Strength.STRONG);
        if (ref == null) {
            return Errno.EINVAL;
        }
        struct.putInt(4, ref.node.strong.local() + ref.node.strongRefs()).putInt(8, ref.node.weak.local());
        return Errno.OK;
    }

    private static Errno describeFreezer(Driver driver, ByteBuffer struct) {
        List<BinderProcess> found = driver.processesOf(struct.getInt(0));
        if (found.isEmpty()) {
            return Errno.EINVAL;
        }
        int sync = 0;
        int async = 0;
        for (BinderProcess process : found) {
            sync |= process.freezer.syncStatus();
            async |= process.freezer.asyncStatus();
        }
        struct.putInt(4, sync).putInt(8, async);
        return Errno.OK;
    }
}
