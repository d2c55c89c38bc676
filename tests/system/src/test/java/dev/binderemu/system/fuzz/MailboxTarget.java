package dev.binderemu.system.fuzz;

import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.driverclient.internal.transport.Mailbox;
import dev.binderemu.driverclient.internal.transport.SharedFiles;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.replay.internal.backend.DriverChannel;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * The input is frames, each behind a length as on TCP, that a thread posts in its mailbox. A length that is more than
 * the bytes behind it is posted all the same. Unless the first frame is a SETUP, a good one goes before it.
 */
final class MailboxTarget implements Target {
    /** Only the garbage collector unmaps this side's view of a mailbox. */
    private static final int INPUTS_PER_COLLECTION = 2000;

    private final FuzzedDriver fuzzed = new FuzzedDriver();
    private final ByteBuffer scratch = ByteBuffer.allocate(256);
    private int inputs;

    MailboxTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return List.of(
                Messages.prefixed(Messages.samples(1).stream()
                        .map(request -> Messages.frame(1, request))
                        .toList()),
                Messages.prefixed(
                        List.of(Frames.setup(1, 1, new FormFields().with(FormFields.KEY, "0123456789abcdef0")))));
    }

    @Override
    public void feed(byte[] input) throws IOException {
        DriverChannel process = fuzzed.connect(new Identity(4000, 10_004, Identity.APP));
        ByteBuffer answer =
                process.send(Messages.request(Op.OPEN, 0, 0).message()).join();
        FormFields opened = FormFields.parse(new MessageReader().wrap(answer).text());
        process.send(Messages.mmap(Op.MMAP_SHARED).message());
        Path socket = Path.of(opened.require(FormFields.SHARED_MEMORY));
        try (SocketChannel wakeupSocket = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            wakeupSocket.read(scratch.clear());
            Path file = socket.resolveSibling(
                    StandardCharsets.UTF_8.decode(scratch.flip()).toString().strip());
            wakeupSocket.configureBlocking(false);
            FormFields setup = new FormFields()
                    .with(FormFields.KEY, opened.require(FormFields.KEY))
                    .with(FormFields.TID, 1);
            postAll(input, setup, Mailbox.requests(SharedFiles.claim(file, MapMode.READ_WRITE)), wakeupSocket);
        } finally {
            process.close();
        }
        fuzzed.checkUnharmed();
        if (++inputs % INPUTS_PER_COLLECTION == 0) {
            System.gc();
        }
    }

    private void postAll(byte[] input, FormFields setup, Mailbox requests, SocketChannel wakeupSocket) {
        boolean ownSetup = input.length > 8 && Frames.type(ByteBuffer.wrap(input), 3) == Frames.SETUP;
        boolean open = true;
        if (!ownSetup) {
            requests.post(Frames.setup(1, 1, setup));
            open = ringAndWait(requests, wakeupSocket);
        }
        for (int at = 0; open && at + 3 <= input.length; at += 3 + Messages.lengthAt(input, at)) {
            int length = Messages.lengthAt(input, at);
            requests.slot().put(Mailbox.FRAME_START, input, at + 3, Math.min(length, input.length - at - 3));
            requests.post(length);
            open = ringAndWait(requests, wakeupSocket);
        }
    }

    /**
     * Returns whether the driver has served the frame, and not hung up. It always rings, since the driver does not watch
     * a mailbox whose request sleeps.
     */
    private boolean ringAndWait(Mailbox requests, SocketChannel wakeupSocket) {
        try {
            wakeupSocket.write(ByteBuffer.allocate(1));
        } catch (IOException hungUp) {
            return false;
        }
        FuzzedDriver.waitUntil(() -> !requests.hasUnservedFrame() || hasHungUp(wakeupSocket));
        return !requests.hasUnservedFrame();
    }

    private boolean hasHungUp(SocketChannel wakeupSocket) {
        try {
            return wakeupSocket.read(scratch.clear()) < 0;
        } catch (IOException reset) {
            return true;
        }
    }

    @Override
    public void close() {
        fuzzed.close();
    }
}
