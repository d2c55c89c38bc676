package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.internal.files.ParcelFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The descriptors of one outgoing transaction, which are left with the driver before it is sent. */
final class SentFiles {
    private final DepotClient depot;
    private final Map<Integer, DescriptorTicket> tickets = new LinkedHashMap<>();
    private int count;

    SentFiles(DepotClient depot) {
        this.depot = depot;
    }

    /**
     * Returns the number that stands for the file in the transaction.
     *
     * @throws IllegalArgumentException with the reason, if it cannot cross
     */
    int add(ParcelFile file) {
        int number = count++;
        try {
            tickets.put(number, depot.deposit(JdkDescriptors.numberOf(file.descriptor())));
        } catch (RefusedException e) {
            throw new IllegalArgumentException("A descriptor cannot be sent: " + e.getMessage(), e);
        } catch (IOException e) {
            // The driver is probably gone. The transaction goes ahead, and fails as any other then does.
            Log.w("IPCThreadState", "A descriptor did not reach the driver: " + e.getMessage());
        }
        return number;
    }

    void addTo(MessageWriter request) {
        tickets.forEach((number, ticket) -> request.add(Section.FILE, number, ticket.toSection()));
    }

    /** A transaction that failed early has left its tickets unused. Withdrawing a used one does nothing. */
    void close() {
        tickets.values().forEach(depot::withdraw);
    }
}
