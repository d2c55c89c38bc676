package dev.binderemu.bridge.internal.linux;

import com.sun.jna.Native;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.protocol.internal.abi.Errno;
import org.jspecify.annotations.Nullable;

/** A system call that waits in the kernel until the launcher has answered it, once. */
public final class TrappedCall {
    private static final long RECEIVE = 0xc0502100L;
    private static final long SEND = 0xc0182101L;
    private static final long ID_VALID = 0x40082102L;
    private static final long ADD_FD = 0x40182103L;
    private static final long SET_FLAGS = 0x40082104L;
    private static final long CONTINUE = 1;
    private static final long AT_NUMBER = 1;
    private static final long AS_RESULT = 2;

    private final int listener;

    /** {@code struct seccomp_notif}: the id, the thread, the call's number, its address and six arguments. */
    private final long[] notification = new long[10];

    private final RemoteMemory memory;

    private TrappedCall(int listener, TransferBuffer buffer) throws SystemCallException {
        this.listener = listener;
        Linux.check("seccomp", Linux.ioctl(listener, RECEIVE, notification));
        this.memory = new RemoteMemory(tid(), buffer);
    }

    /** Waits for a call. It fails if a signal comes first, to the launcher or to the calling thread. */
    public static TrappedCall receive(int listener, TransferBuffer buffer) throws SystemCallException {
        return new TrappedCall(listener, buffer);
    }

    /** Asks the kernel to hand the CPU straight over between a caller and the launcher. Before Linux 6.6 it refuses. */
    public static void preferDirectHandOver(int listener) {
        Linux.syscall(HostCall.IOCTL.number(), listener, SET_FLAGS, 1);
    }

    public int tid() {
        return (int) notification[1];
    }

    public @Nullable HostCall kind() {
        return HostCall.of((int) notification[2]);
    }

    public long argument(int index) {
        return notification[4 + index];
    }

    public int intArgument(int index) {
        return (int) argument(index);
    }

    /** Only the thread that received the call may use it. */
    public RemoteMemory memory() {
        return memory;
    }

    /** False once the call has been answered or its thread killed, after which its tid may be a stranger's. */
    public boolean isWaiting() {
        long[] id = {notification[0]};
        int result;
        do {
            result = Linux.ioctl(listener, ID_VALID, id);
        } while (wasInterrupted(result));
        return result == 0;
    }

    /** Ends the call with an errno, or with the result 0 if that is 0. */
    public void finish(int errno) {
        send(Integer.toUnsignedLong(-errno));
    }

    /** Lets the kernel carry the call out. */
    public void proceed() {
        send(CONTINUE << Integer.SIZE);
    }

    /** Ends the call with a duplicate of the launcher's descriptor as its result. */
    public void finishWith(int fd, int flags) throws SystemCallException {
        addDescriptor(AS_RESULT, fd, 0, flags);
    }

    /** Gives the caller a duplicate of the launcher's descriptor, and returns its number there. */
    public int install(int fd, int flags) throws SystemCallException {
        return addDescriptor(0, fd, 0, flags);
    }

    /** As {@code dup3} into the caller's table. */
    public void replace(int number, int fd, int flags) throws SystemCallException {
        addDescriptor(AT_NUMBER, fd, number, flags);
    }

    private int addDescriptor(long how, int fd, int number, int flags) throws SystemCallException {
        long[] request = {
            notification[0], how | (long) fd << Integer.SIZE, number | (long) (flags & Linux.O_CLOEXEC) << Integer.SIZE
        };
        int result;
        do {
            result = Linux.ioctl(listener, ADD_FD, request);
        } while (wasInterrupted(result));
        return Linux.check("installing a descriptor", result);
    }

    private void send(long errorAndFlags) {
        long[] response = {notification[0], 0, errorAndFlags};
        int result;
        do {
            result = Linux.ioctl(listener, SEND, response);
        } while (wasInterrupted(result));
    }

    private static boolean wasInterrupted(int result) {
        return result < 0 && Native.getLastError() == Errno.EINTR.number();
    }
}
