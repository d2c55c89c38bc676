package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.FdInfo;
import dev.binderemu.bridge.internal.linux.HostErrno;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.bridge.internal.linux.TrappedCall;
import dev.binderemu.bridge.internal.linux.Warnings;
import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.SystemCallException;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioc;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries descriptors between a program's table and the driver's depot.
 *
 * <p>The launcher cannot close a descriptor of the program. Where Linux would, it puts an empty file in its place, which
 * lets go of the real one, and gives that number to a descriptor that arrives later.
 */
final class DescriptorRelay {
    private final DepotClient depot;

    /** The descriptors that arrived in arrays, by the driver's numbers for them. */
    private final Map<Integer, Installed> arrayed = new HashMap<>();

    private final Deque<Integer> vacated = new ArrayDeque<>();
    private int placeholder = -1;

    private record Installed(int number, FdInfo.Inode inode) {}

    DescriptorRelay(DepotClient depot) {
        this.depot = depot;
    }

    /** Adds a section for each descriptor that the batch names. One without a section counts as not open. */
    List<DescriptorTicket> deposit(TrappedCall call, CommandBatch batch, MessageWriter request) throws IOException {
        List<DescriptorTicket> tickets = new ArrayList<>(0);
        for (TransactionParts transaction : batch.transactions()) {
            int pid = transaction.descriptors().isEmpty() ? 0 : ProcText.processOf(call.tid());
            for (long address : transaction.descriptors()) {
                ByteBuffer number = call.memory().read(address, Integer.BYTES);
                DescriptorTicket ticket = number == null ? null : deposit(pid, number.getInt(0));
                if (number != null && ticket != null) {
                    tickets.add(ticket);
                    request.add(Section.FILE, number.getInt(0), ticket.toSection());
                }
            }
        }
        return tickets;
    }

    private @Nullable DescriptorTicket deposit(int pid, int number) throws IOException {
        int fd = -1;
        try {
            fd = Linux.takeDescriptor(pid, number);
            return depot.deposit(fd);
        } catch (SystemCallException e) {
            if (e.errno() == Errno.EPERM.number() || e.errno() == HostErrno.ENOSYS) {
                Warnings.once("A descriptor cannot be sent, since " + e.getMessage()
                        + ". A container needs CAP_SYS_PTRACE for that.");
            }
            return null;
        } catch (RefusedException e) {
            Warnings.once("A descriptor cannot be sent: " + e.getMessage() + ".");
            return null;
        } finally {
            Linux.close(fd);
        }
    }

    /** The driver ignores the tickets that a transaction has taken. */
    void withdraw(List<DescriptorTicket> tickets) {
        tickets.forEach(depot::withdraw);
    }

    /** Gives the program what a response installs, and writes its own numbers over the driver's. */
    void install(TrappedCall call, MessageReader response, ByteBuffer returns, DeviceMapping mapping)
            throws IOException {
        TransactionData received = response.find(Section.FILE, 0) < 0 ? null : transactionIn(returns);
        if (received == null) {
            return;
        }
        int section = -1;
        // The sections come in the order of the objects.
        for (long address : TransactionParts.of(received, call.memory()).descriptors()) {
            section = response.find(Section.FILE, section + 1);
            if (section < 0) {
                return;
            }
            boolean inArray = address >= received.buffer() + received.dataSize();
            int number = install(call, response.bytes(section), inArray ? (int) response.key(section) : -1);
            mapping.write(
                    address,
                    ByteBuffer.allocate(Integer.BYTES)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putInt(0, number));
        }
    }

    /** A read ends with its transaction, if it has one. */
    private static @Nullable TransactionData transactionIn(ByteBuffer returns) {
        for (int at = 0; at < returns.capacity(); at += Integer.BYTES + Ioc.size(returns.getInt(at))) {
            Return code = Return.of(returns.getInt(at));
            if (code == Return.BR_TRANSACTION || code == Return.BR_TRANSACTION_SEC_CTX || code == Return.BR_REPLY) {
                return TransactionData.read(returns.position(at + Integer.BYTES));
            }
        }
        return null;
    }

    private synchronized int install(TrappedCall call, ByteBuffer description, int arrayedAs) throws IOException {
        DescriptorTicket ticket = DescriptorTicket.in(description);
        int fd = -1;
        try {
            if (ticket == null) {
                throw new RefusedException("its sender did not send a real one");
            }
            fd = depot.collect(ticket);
            int number = place(call, fd);
            if (arrayedAs >= 0) {
                arrayed.put(arrayedAs, new Installed(number, FdInfo.ofOwn(fd).inode()));
            }
            return number;
        } catch (RefusedException | SystemCallException e) {
            if (call.isWaiting()) {
                Warnings.once("A descriptor arrives as -1: " + e.getMessage() + ".");
            }
            return -1;
        } finally {
            Linux.close(fd);
        }
    }

    private int place(TrappedCall call, int fd) throws SystemCallException {
        for (Integer number = vacated.poll(); number != null; number = vacated.poll()) {
            if (FdInfo.of(call.tid(), number)
                    .inode()
                    .equals(FdInfo.ofOwn(placeholder).inode())) {
                call.replace(number, fd, Linux.O_CLOEXEC);
                return number;
            }
        }
        return call.install(fd, Linux.O_CLOEXEC);
    }

    /** Lets go of the descriptors that belonged to a buffer which the program has freed. */
    void closeArrayed(TrappedCall call, MessageReader response) throws SystemCallException {
        for (int at = response.find(Section.CLOSED_FILE, 0); at >= 0; at = response.find(Section.CLOSED_FILE, at + 1)) {
            vacate(call, (int) response.key(at));
        }
    }

    private synchronized void vacate(TrappedCall call, int driversNumber) throws SystemCallException {
        Installed installed = arrayed.remove(driversNumber);
        if (installed != null
                && FdInfo.of(call.tid(), installed.number()).inode().equals(installed.inode())) {
            if (placeholder < 0) {
                placeholder = Linux.createMemoryFile("closed");
            }
            call.replace(installed.number(), placeholder, Linux.O_CLOEXEC);
            vacated.add(installed.number());
        }
    }

    synchronized void close() {
        Linux.close(placeholder);
        placeholder = -1;
    }
}
