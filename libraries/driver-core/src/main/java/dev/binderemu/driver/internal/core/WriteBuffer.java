package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.failure.TransactionKind;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A thread's write buffer. Each value is read from it once. Most mistakes in a command are ignored, as Linux only logs
 * them; a few end the ioctl, with {@code write_consumed} left before the command.
 */
final class WriteBuffer {
    private final BinderThread thread;
    private final BinderProcess process;
    private final Syscall call;
    private final ByteBuffer in;

    private WriteBuffer(BinderThread thread, Syscall call, ByteBuffer in) {
        this.thread = thread;
        this.process = thread.process;
        this.call = call;
        this.in = in;
    }

    static Errno run(BinderThread thread, Syscall call) {
        ByteBuffer struct = call.argument();
        long size = struct.getLong(WriteRead.WRITE_SIZE);
        long consumed = struct.getLong(WriteRead.WRITE_CONSUMED);
        if (Long.compareUnsigned(consumed, size) >= 0 || thread.sendError.isQueued()) {
            return Errno.OK;
        }
        long left = size - consumed;
        long address = struct.getLong(WriteRead.WRITE_BUFFER) + consumed;
        ByteBuffer in = left > 0 && left <= Integer.MAX_VALUE ? call.memory(address, (int) left) : null;
        if (in == null) {
            call.explain("The write buffer is not in the caller's memory.");
            return Errno.EFAULT;
        }
        WriteBuffer commands = new WriteBuffer(thread, call, in);
        while (in.hasRemaining() && !thread.sendError.isQueued()) {
            Errno errno = commands.runNext();
            if (errno != Errno.OK) {
                return errno;
            }
            struct.putLong(WriteRead.WRITE_CONSUMED, size - in.remaining());
        }
        return Errno.OK;
    }

    private Errno runNext() {
        if (in.remaining() < Integer.BYTES) {
            return refuse(Errno.EFAULT, "The write buffer ends inside a command's code.");
        }
        int code = in.getInt();
        process.stats.countCommand(code);
        process.driver.stats.countCommand(code);
        Command command = Command.of(code);
        if (command == null) {
            return refuse(Errno.EINVAL, "There is no command 0x" + Integer.toHexString(code) + ".");
        }
        if (in.remaining() < command.size()) {
            return refuse(Errno.EFAULT, "The write buffer ends inside a " + command + ".");
        }
        try {
            return run(command);
        } catch (SendFailure overLimit) {
            return refuse(Errno.ENOMEM, overLimit.cause.sentence());
        }
    }

    private Errno run(Command command) throws SendFailure {
        return switch (command) {
            case BC_TRANSACTION, BC_TRANSACTION_SG, BC_REPLY, BC_REPLY_SG -> send(command);
            case BC_FREE_BUFFER -> freeBuffer(in.getLong());
            case BC_ACQUIRE -> increment(in.getInt(), Strength.STRONG);
            case BC_INCREFS -> increment(in.getInt(), Strength.WEAK);
            case BC_RELEASE -> decrement(in.getInt(), Strength.STRONG);
            case BC_DECREFS -> decrement(in.getInt(), Strength.WEAK);
            case BC_ACQUIRE_DONE -> acknowledgeCount(in.getLong(), in.getLong(), Strength.STRONG);
            case BC_INCREFS_DONE -> acknowledgeCount(in.getLong(), in.getLong(), Strength.WEAK);
            case BC_REGISTER_LOOPER, BC_ENTER_LOOPER, BC_EXIT_LOOPER -> changeLooper(command);
            case BC_REQUEST_DEATH_NOTIFICATION -> watchDeath(nextRef(), in.getLong());
            case BC_CLEAR_DEATH_NOTIFICATION -> unwatchDeath(nextRef(), in.getLong());
            case BC_DEAD_BINDER_DONE -> acknowledgeDeath(in.getLong());
            case BC_REQUEST_FREEZE_NOTIFICATION -> watchFreezing(nextRef(), in.getLong());
            case BC_CLEAR_FREEZE_NOTIFICATION -> unwatchFreezing(nextRef(), in.getLong());
            case BC_FREEZE_NOTIFICATION_DONE -> acknowledgeFreezing(in.getLong());
            case BC_ATTEMPT_ACQUIRE, BC_ACQUIRE_RESULT -> refuse(Errno.EINVAL, command + " was never implemented.");
        };
    }

    private Errno send(Command command) {
        TransactionData data = TransactionData.read(in);
        long extraSize = command.size() > TransactionData.BYTES ? in.getLong() : 0;
        TransactionKind callKind =
                data.has(TransactionData.TF_ONE_WAY) ? TransactionKind.ONE_WAY : TransactionKind.CALL;
        boolean isReply = command == Command.BC_REPLY || command == Command.BC_REPLY_SG;
        new Send(thread, call, isReply ? TransactionKind.REPLY : callKind, data, extraSize).run(command);
        return Errno.OK;
    }

    private Errno freeBuffer(long address) {
        BufferSpace space = process.space();
        Buffer buffer = space == null ? null : space.find(address);
        if (buffer != null && buffer.isDelivered()) {
            buffer.record.note(buffer.kind == TransactionKind.REPLY, Command.BC_FREE_BUFFER);
            buffer.closeArrayedFiles(thread, call);
            buffer.consume();
        }
        return Errno.OK;
    }

    /** Handle 0 is the one reference that a process can make for itself. */
    private Errno increment(int handle, Strength strength) {
        Node manager = handle == 0 ? process.driver.contextManager.node() : null;
        if (manager == null) {
            Ref ref = process.handles.find(handle, strength);
            if (ref != null) {
                ref.increment(strength);
            }
        } else if (manager.owner == process) {
            return refuse(Errno.EINVAL, "The context manager cannot hold a reference to itself.");
        } else {
            process.handles.acquire(manager, strength, process.quota);
        }
        return Errno.OK;
    }

    private Errno decrement(int handle, Strength strength) {
        process.handles.release(handle, strength);
        return Errno.OK;
    }

    private Errno acknowledgeCount(long pointer, long cookie, Strength strength) {
        Node node = process.findNode(pointer);
        if (node != null) {
            node.acknowledge(strength, cookie);
        }
        return Errno.OK;
    }

    private Errno changeLooper(Command command) {
        switch (command) {
            case BC_REGISTER_LOOPER -> thread.looper.register(process.pool);
            case BC_ENTER_LOOPER -> thread.looper.enter();
            default -> thread.looper.exit();
        }
        return Errno.OK;
    }

    private Errno watchDeath(@Nullable Ref ref, long cookie) throws SendFailure {
        process.quota.checkNotice();
        if (ref != null) {
            ref.watchDeath(cookie);
        }
        return Errno.OK;
    }

    private Errno unwatchDeath(@Nullable Ref ref, long cookie) {
        if (ref != null) {
            ref.unwatchDeath(cookie, thread);
        }
        return Errno.OK;
    }

    private Errno acknowledgeDeath(long cookie) {
        DeathNotice notice = process.deliveredDeaths.withdraw(delivered -> delivered.cookie == cookie);
        if (notice != null) {
            notice.acknowledge(thread);
        }
        return Errno.OK;
    }

    private Errno watchFreezing(@Nullable Ref ref, long cookie) throws SendFailure {
        process.quota.checkNotice();
        return ref != null && ref.watchFreezing(cookie)
                ? Errno.OK
                : refuse(Errno.EINVAL, "The handle is unknown, or has a freeze notification already.");
    }

    private Errno unwatchFreezing(@Nullable Ref ref, long cookie) {
        return ref != null && ref.unwatchFreezing(cookie)
                ? Errno.OK
                : refuse(Errno.EINVAL, "The handle is unknown, or has no freeze notification with that cookie.");
    }

    private Errno acknowledgeFreezing(long cookie) {
        FreezeNotice notice = process.deliveredFreezes.withdraw(delivered -> delivered.cookie == cookie);
        if (notice == null) {
            return refuse(Errno.EINVAL, "No BR_FROZEN_BINDER with that cookie is waiting to be acknowledged.");
        }
        notice.acknowledge();
        return Errno.OK;
    }

    private @Nullable Ref nextRef() {
        return process.handles.find(in.getInt(), Strength.WEAK);
    }

    private Errno refuse(Errno errno, String why) {
        call.explain(why);
        return errno;
    }
}
