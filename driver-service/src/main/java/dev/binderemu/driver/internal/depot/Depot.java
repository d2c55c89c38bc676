package dev.binderemu.driver.internal.depot;

import dev.binderemu.protocol.internal.files.Posix;
import dev.binderemu.protocol.internal.files.Ticket;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Where descriptors wait under a ticket: from a sender's deposit until its transaction, and from a delivery until the
 * receiver collects them. Thread-safe, and calls nothing that takes the driver's lock.
 */
public final class Depot {
    /** So that one process at its limit leaves room for the others. */
    private static final int PROCESSES_AT_LIMIT = 4;

    private final int limitEach;
    private final Semaphore room;
    private final SecureRandom random = new SecureRandom();
    private final Map<Ticket, Waiting> waiting = new HashMap<>();
    private volatile @Nullable Path socket;

    private record Waiting(HeldFile file, Shelf shelf) {}

    /** @param limitEach how many descriptors one client may leave waiting */
    public Depot(int limitEach) {
        this.limitEach = limitEach;
        this.room = new Semaphore((int) Math.min(Integer.MAX_VALUE, (long) PROCESSES_AT_LIMIT * limitEach));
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
    public synchronized @Nullable HeldFile redeem(Ticket ticket) {
        Waiting found = waiting.remove(ticket);
        if (found == null) {
            return null;
        }
        found.shelf().tickets.remove(ticket);
        return found.file();
    }

    /** Takes in a new descriptor, or returns null and leaves it the caller's if a limit is reached. */
    synchronized @Nullable Ticket deposit(Shelf shelf, Posix posix, int fd) {
        return shelf.tickets.size() < limitEach && room.tryAcquire() ? shelf.put(new HeldFile(posix, fd, room)) : null;
    }

    /** Descriptors that are closed together if nobody has come for them. */
    public final class Shelf implements AutoCloseable {
        private final Set<Ticket> tickets = new HashSet<>();

        private Shelf() {}

        public Ticket put(HeldFile file) {
            synchronized (Depot.this) {
                Ticket ticket = Ticket.draw(random);
                tickets.add(ticket);
                waiting.put(ticket, new Waiting(file, this));
                return ticket;
            }
        }

        @Override
        public void close() {
            synchronized (Depot.this) {
                Set.copyOf(tickets).forEach(Depot.this::discard);
            }
        }
    }

    void discard(Ticket ticket) {
        HeldFile file = redeem(ticket);
        if (file != null) {
            file.close();
        }
    }
}
