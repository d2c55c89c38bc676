package dev.binderemu.driver.internal.depot;

import static dev.binderemu.driverclient.internal.descriptor.DepotMessage.NO_FD;

import dev.binderemu.driverclient.internal.descriptor.DepotMessage;
import dev.binderemu.driverclient.internal.descriptor.DepotMessage.Kind;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.support.internal.net.DescriptorReserve;
import java.io.IOException;
import java.nio.channels.SocketChannel;

/** One client of the depot. Its socket never blocks, so one that sends half a request or reads no answers is dropped. */
final class DepotConnection {
    private final DescriptorDepot depot;
    private final DescriptorDepot.Sender deposits;
    private final SocketChannel channel;
    private final Posix posix;
    private final int socket;

    DepotConnection(DescriptorDepot depot, SocketChannel channel) throws IOException {
        this.depot = depot;
        this.deposits = depot.newSender();
        this.channel = channel;
        this.posix = Posix.load();
        this.socket = JdkDescriptors.numberOf(channel);
    }

    void serveOne() throws IOException {
        DepotMessage request = DepotMessage.receive(posix, socket);
        if (request.kind() != Kind.DEPOSIT && request.fd() != NO_FD) {
            posix.close(request.fd());
        }
        switch (request.kind()) {
            case DEPOSIT -> deposit(request.fd());
            case COLLECT -> handOver(request.ticket());
            case WITHDRAW -> depot.discard(request.ticket());
            default -> throw new IOException(request.kind() + " is no request");
        }
    }

    /** The kernel leaves the descriptor out when the driver's own table is full. */
    private void deposit(int fd) throws IOException {
        DescriptorReserve.opened();
        DescriptorTicket ticket = fd == NO_FD ? null : deposits.deposit(posix, fd);
        if (ticket == null && fd != NO_FD) {
            posix.close(fd);
        }
        answer(ticket == null ? DepotMessage.of(Kind.FULL) : new DepotMessage(Kind.DONE, ticket, NO_FD));
    }

    private void handOver(DescriptorTicket ticket) throws IOException {
        try (HeldFile file = depot.redeem(ticket)) {
            answer(
                    file == null
                            ? DepotMessage.of(Kind.UNKNOWN_TICKET)
                            : new DepotMessage(Kind.DONE, ticket, file.fd()));
        }
    }

    private void answer(DepotMessage answer) throws IOException {
        answer.send(posix, socket);
    }

    void close() {
        deposits.close();
        QuietCloser.close(channel);
    }
}
