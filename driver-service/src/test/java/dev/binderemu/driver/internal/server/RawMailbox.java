package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.Mailbox;
import dev.binderemu.driverclient.internal.transport.SharedFiles;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.IOException;
import java.io.RandomAccessFile;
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

    private final SocketChannel wakeupSocket;
    private final Mailbox requests;
    private final Mailbox responses;

    /** @param parent holds the folder of one driver */
    RawMailbox(Path parent) throws IOException {
        Path folder = folderIn(parent);
        wakeupSocket = SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve("socket")));
        file = folder.resolve(new Scanner(Channels.newInputStream(wakeupSocket)).nextLine());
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
        askToJoin(key);
        TestDriver.eventually().until(() -> !requests.hasUnservedFrame());
        responses.take();
    }

    void askToJoin(String key) throws IOException {
        requests.post(
                Frames.setup(1, 1, new FormFields().with(FormFields.KEY, key).with(FormFields.TID, 1)));
        ring(1);
    }

    /** Calls handle 0 with data that is not in the request, and asks for the reply. */
    void call(long address, int length) throws IOException {
        ByteBuffer command =
                BulkThread.bytes(Integer.BYTES + TransactionData.BYTES).putInt(Command.BC_TRANSACTION.code());
        new TransactionData(0, 0, 1, 0, 0, 0, length, 0, address, 0).write(command);
        writeAndRead(command);
    }

    /** Returns when the driver has the request. */
    void read() throws IOException {
        writeAndRead(BulkThread.bytes(0));
        TestDriver.eventually().until(() -> !requests.hasUnservedFrame());
    }

    private void writeAndRead(ByteBuffer command) throws IOException {
        MessageWriter request = new MessageWriter(requests.slot(), Mailbox.MESSAGE_START)
                .request(Op.IOCTL, 1, Ioctl.BINDER_WRITE_READ.code())
                .add(Section.ARGUMENT, 0, RawThread.argument(command.capacity(), 256))
                .add(Section.MEMORY, 0x1000, command.array());
        Frames.putHeader(requests.slot(), Mailbox.FRAME_START, 1, Frames.REQUEST_RESPONSE, 0);
        requests.post(request.end() - Mailbox.FRAME_START);
        ring(1);
    }

    MessageReader response() {
        TestDriver.eventually().until(responses::hasFrame);
        return new MessageReader()
                .wrap(responses.slot(), Mailbox.MESSAGE_START, responses.take() - Frames.HEADER_BYTES);
    }

    void truncate(int length) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(length);
        }
    }

    void ring(int times) throws IOException {
        wakeupSocket.write(ByteBuffer.allocate(times));
    }

    void awaitHangUp() {
        try {
            Channels.newInputStream(wakeupSocket).readAllBytes();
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
        wakeupSocket.close();
    }
}
