package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.depot.DescriptorDepot;
import dev.binderemu.driver.internal.depot.HeldFile;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One process's descriptors, as far as the driver sees them. A ticket stands for a real one in the {@link DescriptorDepot}. Any
 * other description means something only to the clients, and is passed on as it is.
 */
final class FileTable {
    private static final int MAX_DESCRIPTION_BYTES = 1024;
    private static final int FIRST_NUMBER = 3;

    private final DescriptorDepot depot;
    private final int maxInFlight;
    private final HeapBudget.Account account;
    /** What each thread was last given and may not have collected. */
    private final Map<Integer, DescriptorDepot.Shelf> delivered = new HashMap<>();

    private int inFlight;
    private int nextNumber = FIRST_NUMBER;

    /** A descriptor that the next response hands to this process. */
    record Installed(int number, byte[] description) {}

    FileTable(DescriptorDepot depot, int maxInFlight, HeapBudget.Account account) {
        this.account = account;
        this.depot = depot;
        this.maxInFlight = maxInFlight;
    }

    /** A reference to the file that this process has described, or null if it cannot have one. */
    @Nullable
    Descriptor take(ByteBuffer description) {
        if (description.remaining() > MAX_DESCRIPTION_BYTES
                || inFlight >= maxInFlight
                || !account.allows(MAX_DESCRIPTION_BYTES)) {
            return null;
        }
        byte[] bytes = new byte[description.remaining()];
        description.get(bytes);
        DescriptorTicket ticket = DescriptorTicket.in(ByteBuffer.wrap(bytes));
        HeldFile file = ticket == null ? null : depot.redeem(ticket);
        if (ticket != null && file == null) {
            return null;
        }
        count(1);
        return new InFlight(this, bytes, file);
    }

    private void count(int change) {
        inFlight += change;
        account.take((long) change * MAX_DESCRIPTION_BYTES);
    }

    /** Whether one response can carry this many. */
    boolean canInstall(int count) {
        return count <= maxInFlight;
    }

    Installed install(int tid, Descriptor descriptor) {
        InFlight arrived = (InFlight) descriptor;
        arrived.sender().count(-1);
        int number = nextNumber;
        nextNumber = number == Integer.MAX_VALUE ? FIRST_NUMBER : number + 1;
        HeldFile file = arrived.file();
        if (file == null) {
            return new Installed(number, arrived.description());
        }
        DescriptorDepot.Shelf shelf = delivered.computeIfAbsent(tid, thread -> depot.newShelf());
        return new Installed(number, shelf.put(file).toSection());
    }

    /** The thread has moved on. What it did not collect is closed, so that a receiver on another host holds no pipe. */
    void expire(int tid) {
        DescriptorDepot.Shelf shelf = delivered.isEmpty() ? null : delivered.remove(tid);
        if (shelf != null) {
            shelf.close();
        }
    }

    void close() {
        delivered.values().forEach(DescriptorDepot.Shelf::close);
        delivered.clear();
    }

    private record InFlight(
            FileTable sender, byte[] description, @Nullable HeldFile file) implements Descriptor {
        @Override
        public void drop() {
            sender.count(-1);
            if (file != null) {
                file.close();
            }
        }
    }
}
