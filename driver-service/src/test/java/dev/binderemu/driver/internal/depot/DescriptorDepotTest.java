package dev.binderemu.driver.internal.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import java.io.FileInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DescriptorDepotTest {
    private static final int LIMIT = 2;

    private Path socket;
    private DepotServer server;
    private DepotClient client;
    private DepotClient other;
    private FileInputStream reader;
    private int writer;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        socket = folder.resolve("depot");
        server = DepotServer.start(new DescriptorDepot(LIMIT), socket, LIMIT);
        client = new DepotClient(socket.toString());
        other = new DepotClient(socket.toString());
        int[] pipe = Posix.load().pipe();
        reader = new FileInputStream(JdkDescriptors.adopt(pipe[0]));
        writer = pipe[1];
    }

    /** The pipe reaches its end only if the depot has closed every copy. */
    @AfterEach
    void nothingOutlivesItsClient() throws IOException {
        client.close();
        other.close();
        Posix.load().close(writer);
        assertThat(reader.read()).isEqualTo(-1);
        reader.close();
        server.close();
    }

    @Test
    void aTicketIsGoodOnceAndAnInventedOneNever() throws IOException {
        DescriptorTicket ticket = client.deposit(writer);
        assertThatThrownBy(() -> other.collect(new DescriptorTicket(1, 2))).hasMessage("the driver no longer holds it");
        Posix.load().close(other.collect(ticket));
        assertThatThrownBy(() -> other.collect(ticket)).hasMessage("the driver no longer holds it");
    }

    @Test
    void aClientAtItsLimitIsRefusedAndTheOthersCarryOn() throws IOException {
        DescriptorTicket first = client.deposit(writer);
        client.deposit(writer);
        assertThatThrownBy(() -> client.deposit(writer)).hasMessageContaining("its limit of descriptors");
        other.deposit(writer);
        client.withdraw(first);
        assertThat(client.deposit(writer)).isNotEqualTo(first);
    }

    @Test
    void aClientThatFoundNoRoomGetsInOnceThereIs() throws IOException {
        client.deposit(writer);
        other.deposit(writer);
        try (DepotClient late = new DepotClient(socket.toString())) {
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> late.deposit(writer))
                        .isInstanceOf(RefusedException.class)
                        .hasMessageContaining("binder.driver.limits.processes");
            }
            other.close();

            await().atMost(Duration.ofSeconds(60))
                    .ignoreException(RefusedException.class)
                    .until(() -> late.deposit(writer) != null);
        }
    }

    @Test
    void howeverManyGreedyClientsCameFirstAModestOneIsServed() throws IOException {
        Path roomy = socket.resolveSibling("roomy");
        List<DepotClient> clients = new ArrayList<>();
        DepotServer large = DepotServer.start(new DescriptorDepot(128), roomy, 100);
        try (large) {
            while (clients.size() < 15) {
                DepotClient greedy = new DepotClient(roomy.toString());
                clients.add(greedy);
                assertThatThrownBy(() -> {
                            for (int each = 0; each <= 128; each++) {
                                greedy.deposit(writer);
                            }
                        })
                        .hasMessageContaining("binder.driver.limits.descriptors");
            }
            try (DepotClient modest = new DepotClient(roomy.toString())) {
                for (int each = 0; each < 100; each++) {
                    modest.withdraw(modest.deposit(writer));
                }
            }
        } finally {
            clients.forEach(DepotClient::close);
        }
    }

    @Test
    void halfARequestEndsOnlyItsOwnConnection() throws IOException {
        try (SocketChannel garbled = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            garbled.write(ByteBuffer.allocate(3));
            assertThat(garbled.read(ByteBuffer.allocate(1))).isEqualTo(-1);
        }
        assertThat(client.deposit(writer)).isNotEqualTo(DescriptorTicket.NONE);
    }
}
