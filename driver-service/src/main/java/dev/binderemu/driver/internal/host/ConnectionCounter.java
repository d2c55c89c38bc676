package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.support.internal.net.DescriptorReserve;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts connections by pid, and turns away those that are too many. Some room is kept for processes that have few,
 * and the last of it for those that are not guests.
 */
final class ConnectionCounter {
    private static final int MAX_OPENS = 16;

    /** A full thread pool, and as many threads that call. */
    private static final int FEW_CONNECTIONS = 32;

    /** Each guest uses a pid up, so after a first rush they come no faster than this. */
    private static final long NANOS_PER_GUEST = 10_000_000;

    /** Bytes of heap. An open file's include the table of pages of the largest mapping. */
    private static final int TCP_BYTES = 6500;

    private static final int MAILBOX_BYTES = 3500;
    private static final int OPEN_FILE_BYTES = 8000;

    private final Limits limits;
    private final HeapBudget memory;
    private final Map<Integer, Client> byPid = new HashMap<>();
    private int connections;
    private int guests;

    /** When the guests so far would all have come, had they come at the steady rate. */
    private long guestsDueNanos = System.nanoTime();

    private final class Client {
        final HeapBudget.Account account = memory.newAccount();
        int opens;
        int slots;
    }

    /** One connection's place. */
    interface Slot {
        void release();
    }

    ConnectionCounter(Limits limits, HeapBudget memory) {
        this.limits = limits;
        this.memory = memory;
    }

    /** Asked before a guest is given a pid. */
    void expectGuest() {
        require(guests < limits.get(Limit.GUESTS), Limit.GUESTS);
        long now = System.nanoTime();
        long ahead = Math.max(0, guestsDueNanos - now);
        if (ahead / NANOS_PER_GUEST > limits.get(Limit.GUESTS)) {
            throw new RequestRefusedException(
                    Errno.EAGAIN, "too many new guests at once; try again, or show a credential");
        }
        guestsDueNanos = now + ahead + NANOS_PER_GUEST;
    }

    Slot admitProcess(Identity identity) {
        Client client = clientOf(identity);
        int guest = isGuest(identity) ? 1 : 0;
        if (client.opens >= MAX_OPENS && !identity.privileged()) {
            throw new RequestRefusedException(
                    Errno.EMFILE, "a process may have the device open " + MAX_OPENS + " times");
        }
        require(guests + guest <= limits.get(Limit.GUESTS), Limit.GUESTS);
        require(memory.keepsFree(isGuest(identity) ? 16 : 32, OPEN_FILE_BYTES), Limit.MEMORY_BYTES);
        Slot slot = takeSlot(identity, client, TCP_BYTES + OPEN_FILE_BYTES);
        client.opens++;
        guests += guest;
        return () -> {
            client.opens--;
            guests -= guest;
            slot.release();
        };
    }

    Slot admitThread(Identity identity, Transport transport) {
        Client client = clientOf(identity);
        require(client.slots - client.opens < limits.get(Limit.THREADS), Limit.THREADS);
        return takeSlot(identity, client, transport == Transport.TCP ? TCP_BYTES : MAILBOX_BYTES);
    }

    private Slot takeSlot(Identity identity, Client client, int bytes) {
        long all = limits.get(Limit.CONNECTIONS);
        long keptFree = client.slots >= FEW_CONNECTIONS ? all / 4 : isGuest(identity) ? all / 16 : 0;
        require(connections < all - keptFree, Limit.CONNECTIONS);
        require(client.account.allows(bytes), Limit.MEMORY_BYTES);
        if (client.slots >= DescriptorReserve.share()) {
            throw new RequestRefusedException(Errno.EMFILE, DescriptorReserve.refusal());
        }
        connections++;
        client.slots++;
        client.account.take(bytes);
        byPid.put(identity.pid(), client);
        return () -> {
            connections--;
            client.account.giveBack(bytes);
            if (--client.slots == 0) {
                byPid.remove(identity.pid());
            }
        };
    }

    private Client clientOf(Identity identity) {
        Client known = byPid.get(identity.pid());
        return known == null ? new Client() : known;
    }

    private static boolean isGuest(Identity identity) {
        return identity.label().equals(Identity.GUEST);
    }

    private void require(boolean within, Limit limit) {
        if (!within) {
            throw new RequestRefusedException(
                    limit == Limit.MEMORY_BYTES ? Errno.ENOMEM : Errno.EMFILE, limits.reached(limit));
        }
    }
}
