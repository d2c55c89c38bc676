package dev.binderemu.driver.internal.depot;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.support.internal.net.DescriptorReserve;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where descriptors wait under a ticket: from a sender's deposit until its transaction, and from a delivery until the
 * receiver collects them. Thread-safe, and calls nothing that takes the driver's lock.
 *
 * <p>A descriptor counts against its sender until it is closed. The room for all is a {@link HeapBudget}, so when it runs
 * short, those that hold most are refused and the others carry on.
 */
public final class DescriptorDepot {
    private static final int PROCESSES_AT_LIMIT = 4;

    private final int limitEach;
    private final HeapBudget room;
    private final SecureRandom random = new SecureRandom();
    private final Map<DescriptorTicket, Waiting> waiting = new HashMap<>();
    private volatile @Nullable Path socket;

    private record Waiting(HeldFile file, Shelf shelf) {}

    /** @param limitEach how many descriptors one client may have on their way */
    public DescriptorDepot(int limitEach) {
        this.limitEach = limitEach;
        this.room = new HeapBudget((long) PROCESSES_AT_LIMIT * limitEach, () -> {});
    }

    /** Where clients come, or null while no {@link DepotServer} listens. */
    public @Nullable Path socket() {
        return socket;
    }

    void setSocket(@Nullable Path socket) {
        this.socket = socket;
    }

    public Shelf newShelf() {
        return new Shelf();
    }

    /** Makes the caller the file's owner. Null if the ticket is unknown or used. */
    public synchronized @Nullable HeldFile redeem(DescriptorTicket ticket) {
        Waiting found = waiting.remove(ticket);
        if (found == null) {
            return null;
        }
        found.shelf().tickets.remove(ticket);
        return found.file();
    }

    Sender newSender() {
        return new Sender();
    }

    /** One client's deposits. */
    final class Sender implements AutoCloseable {
        private final Shelf unsent = new Shelf();
        private final HeapBudget.Account account = room.newAccount();
        private int held;

        /** Takes in a new descriptor, or returns null and leaves it the caller's if a limit is reached. */
        @Nullable
        DescriptorTicket deposit(Posix posix, int fd) {
            synchronized (DescriptorDepot.this) {
                if (held >= Math.min(limitEach, DescriptorReserve.share()) || !account.allows(1)) {
                    return null;
                }
                count(1);
                return unsent.put(new HeldFile(posix, fd, () -> count(-1)));
            }
        }

        private void count(int change) {
            synchronized (DescriptorDepot.this) {
                held += change;
                account.take(change);
            }
        }

        @Override
        public void close() {
            unsent.close();
        }
    }

    /** Descriptors that are closed together if nobody has come for them. */
    public final class Shelf implements AutoCloseable {
        private final Set<DescriptorTicket> tickets = new HashSet<>();

        private Shelf() {}

        public DescriptorTicket put(HeldFile file) {
            synchronized (DescriptorDepot.this) {
                DescriptorTicket ticket = DescriptorTicket.draw(random);
                tickets.add(ticket);
                waiting.put(ticket, new Waiting(file, this));
                return ticket;
            }
        }

        @Override
        public void close() {
            synchronized (DescriptorDepot.this) {
                Set.copyOf(tickets).forEach(DescriptorDepot.this::discard);
            }
        }
    }

    void discard(DescriptorTicket ticket) {
        HeldFile file = redeem(ticket);
        if (file != null) {
            file.close();
        }
    }
}
