package dev.binderemu.driver.internal.server;

import dev.binderemu.protocol.internal.transport.Frames;
import dev.binderemu.protocol.internal.transport.Mailbox;
import dev.binderemu.protocol.internal.transport.SharedFiles;
import dev.binderemu.protocol.internal.wire.Fields;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel.MapMode;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.stream.Stream;

/** A client of the driver's Unix socket that has been given a mailbox, and has done nothing with it yet. */
final class RawMailbox implements AutoCloseable {
    final Path file;

    private final SocketChannel doorbell;
    private final Mailbox requests;
    private final Mailbox responses;

    /** @param parent holds the folder of one driver */
    RawMailbox(Path parent) throws IOException {
        Path folder = folderIn(parent);
        doorbell = SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve("socket")));
        file = folder.resolve(new Scanner(Channels.newInputStream(doorbell)).nextLine());
        ByteBuffer mapping = SharedFiles.map(file, MapMode.READ_WRITE, Mailbox.FILE_BYTES);
        requests = Mailbox.requests(mapping);
        responses = Mailbox.responses(mapping);
    }

    private static Path folderIn(Path parent) throws IOException {
        try (Stream<Path> all = Files.list(parent)) {
            return all.filter(each -> Files.exists(each.resolve("socket")))
                    .findFirst()
                    .orElseThrow();
        }
    }

    void join(String key) throws IOException {
        requests.post(Frames.setup(1, 1, new Fields().with(Fields.KEY, key).with(Fields.TID, 1)));
        ring(1);
        TestDriver.eventually().until(() -> !requests.hasUnservedFrame());
    }

    void ring(int times) throws IOException {
        doorbell.write(ByteBuffer.allocate(times));
    }

    void awaitHangUp() {
        try {
            Channels.newInputStream(doorbell).readAllBytes();
        } catch (IOException reset) {
            // The driver has left rings unread.
        }
    }

    /** Waits for the driver's last word. */
    String refusal() {
        awaitHangUp();
        return Frames.errorText(responses.slot(), Mailbox.FRAME_START, responses.take());
    }

    @Override
    public void close() throws IOException {
        doorbell.close();
    }
}
