package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverErrnoException;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Ioc;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thread's write and read buffers, and the {@code BINDER_WRITE_READ} that empties the one and fills the other. */
final class CommandStream {
    private static final long WRITE_ADDRESS = 0x5000_0000_0000L;
    private static final long READ_ADDRESS = 0x5100_0000_0000L;
    private static final int READ_BYTES = 2048;
    private static final int FIRST_WRITE_BYTES = 256;
    /** Keeps the commands, with the largest transaction behind them, within one request. */
    private static final int MAX_WRITE_BYTES = 64 << 10;

    /** Names beyond these in one request are dropped, so that they never take a transaction's room. */
    private static final int MAX_NAME_BYTES = 48 << 10;

    private static final int SECTION_OVERHEAD_BYTES = 24;

    private static final Set<Command> TRANSACTIONS =
            Set.of(Command.BC_TRANSACTION, Command.BC_REPLY, Command.BC_TRANSACTION_SG, Command.BC_REPLY_SG);

    private final DriverSession session;
    private final List<NameReporter.Naming> namings = new ArrayList<>();
    private final DriverThread driver;
    private final ByteBuffer in = littleEndian(READ_BYTES).limit(0);
    private ByteBuffer out = littleEndian(FIRST_WRITE_BYTES);
    /** What the last command in {@link #out} points at. */
    private @Nullable OutgoingTransaction outgoing;
    /** What the last command in {@link #in} points at. A read ends after its first transaction. */
    private @Nullable IncomingTransaction incoming;

    private @Nullable String explanation;
    private boolean accepted;
    /** A request has been sent, and the next read takes its response. */
    private boolean readUnderWay;

    CommandStream(DriverSession session, DriverThread driver) {
        this.session = session;
        this.driver = driver;
    }

    /** Queues a command, and returns the buffer for the caller to put its argument in. */
    ByteBuffer put(Command command) {
        if (out.remaining() < Integer.BYTES + command.size()) {
            out = littleEndian(out.capacity() * 2).put(out.flip());
        }
        return out.putInt(command.code());
    }

    /** Queues a transaction or a reply. Nothing more may be queued before the next read. */
    void putTransaction(Command command, int handle, int code, int flags, OutgoingTransaction payload)
            throws IOException {
        if (out.position() > MAX_WRITE_BYTES) {
            flush();
        }
        Command withBuffers = command == Command.BC_REPLY ? Command.BC_REPLY_SG : Command.BC_TRANSACTION_SG;
        new TransactionData(
                        Integer.toUnsignedLong(handle),
                        0,
                        code,
                        flags,
                        0,
                        0,
                        payload.dataSize(),
                        payload.offsetsSize(),
                        payload.place(driver.window()),
                        OutgoingTransaction.OFFSETS_ADDRESS)
                .write(put(payload.isScattered() ? withBuffers : command));
        if (payload.isScattered()) {
            out.putLong(payload.buffersSize());
        }
        outgoing = payload;
        NameReporter.Naming size = NoteSender.ofSize(payload.parcel(), command == Command.BC_REPLY, flags);
        if (size != null) {
            namings.add(size);
        }
        if (!payload.namings().isEmpty()) {
            namings.addAll(payload.namings());
        }
    }

    /** Queues a name, which goes with the next request. */
    void name(NameReporter.Naming naming) {
        namings.add(naming);
    }

    /** Sends the names now, and the queued commands if there are any. */
    void flushNames() throws IOException {
        talkWithDriver(false);
    }

    boolean hasOutput() {
        return out.position() > 0;
    }

    boolean hasInput() {
        return in.hasRemaining();
    }

    /** The next thing that the driver has to say, after waiting for it if need be. Its argument is in {@link #in()}. */
    Return next() throws IOException {
        while (!in.hasRemaining()) {
            session.threads().awaitThaw();
            talkWithDriver(true);
            session.threads().awaitThaw();
            session.requireNotReleased();
        }
        return Objects.requireNonNull(Return.of(in.getInt()));
    }

    ByteBuffer in() {
        return in;
    }

    /** The argument of the transaction or reply that {@link #next()} has just returned. */
    IncomingTransaction takeIncoming(Return command) {
        IncomingTransaction taken = Objects.requireNonNull(incoming);
        incoming = null;
        in.position(in.position() + command.size());
        return taken;
    }

    /** Why the driver failed the transaction that the last read reported, if it said. */
    @Nullable
    String explanation() {
        return explanation;
    }

    /**
     * Sends a looper's reply together with its read for more work, which {@link #next()} completes. Nothing may be
     * flushed until then.
     */
    void replyAndWait() throws IOException {
        session.threads().awaitThaw();
        try {
            send(driver.beginReplyAndWait(), true);
        } catch (IOException e) {
            throw broken(e);
        }
        outgoing = null;
        readUnderWay = true;
    }

    void flush() throws IOException {
        if (hasOutput()) {
            talkWithDriver(false);
        }
    }

    private void talkWithDriver(boolean receive) throws IOException {
        try {
            boolean again = true;
            while (again) {
                again = !writeAndRead(receive);
            }
        } catch (IOException e) {
            throw broken(e);
        } catch (MalformedMessageException e) {
            throw broken(new IOException("the driver's answer makes no sense: " + e.getMessage(), e));
        }
    }

    /** Returns false if the driver stopped short, and the rest must be sent again. */
    private boolean writeAndRead(boolean receive) throws IOException {
        if (!readUnderWay) {
            send(driver.begin(Ioctl.BINDER_WRITE_READ), receive);
        }
        readUnderWay = false;
        MessageReader response = driver.receive();
        if (response.find(Section.KILL, 0) >= 0) {
            session.owner().killByFault();
            throw new EOFException(session.whyEnded());
        }
        ByteBuffer result = response.argument();
        if (result.limit() < WriteRead.BYTES) {
            DriverErrnoException.check(Ioctl.BINDER_WRITE_READ.name(), response);
            throw new MalformedMessageException("its argument is missing");
        }
        consume((int) result.getLong(WriteRead.WRITE_CONSUMED));
        if (response.code() != 0) {
            recover(response);
            return false;
        }
        accepted = true;
        if (receive) {
            receive(response, (int) result.getLong(WriteRead.READ_CONSUMED));
        }
        return true;
    }

    private void send(MessageWriter request, boolean receive) throws IOException {
        request.add(Section.ARGUMENT, 0, WriteRead.BYTES)
                .putLong(WriteRead.WRITE_SIZE, out.position())
                .putLong(WriteRead.WRITE_CONSUMED, 0)
                .putLong(WriteRead.WRITE_BUFFER, WRITE_ADDRESS)
                .putLong(WriteRead.READ_SIZE, receive ? READ_BYTES : 0)
                .putLong(WriteRead.READ_CONSUMED, 0)
                .putLong(WriteRead.READ_BUFFER, READ_ADDRESS);
        if (hasOutput()) {
            request.add(Section.MEMORY, WRITE_ADDRESS, out, 0, out.position());
        }
        if (outgoing != null) {
            outgoing.addTo(request);
        }
        if (!namings.isEmpty()) {
            addNames(request);
        }
        driver.send();
    }

    private void addNames(MessageWriter request) {
        int room = MAX_NAME_BYTES;
        List<NameReporter.Naming> later = new ArrayList<>();
        // Names go first. Signatures are told only once, so those that find no room wait for the next request.
        namings.sort(Comparator.comparing(NameReporter.Naming::kind));
        for (NameReporter.Naming naming : namings) {
            byte[] text = naming.text().getBytes(StandardCharsets.UTF_8);
            if (text.length + SECTION_OVERHEAD_BYTES <= room) {
                room -= text.length + SECTION_OVERHEAD_BYTES;
                request.add(naming.kind(), naming.key(), text);
            } else if (naming.kind() == Section.SIGNATURES && text.length + SECTION_OVERHEAD_BYTES <= MAX_NAME_BYTES) {
                later.add(naming);
            }
        }
        namings.clear();
        namings.addAll(later);
    }

    private void consume(int bytes) {
        if (bytes >= out.position()) {
            out.clear();
            outgoing = null;
        } else if (bytes > 0) {
            out.flip().position(bytes).compact();
        }
    }

    /** A signal is no failure. A command that the driver rejects is dropped, so that those behind it get through. */
    private void recover(MessageReader response) throws DriverErrnoException {
        if (response.code() == Errno.EINTR.number()) {
            return;
        }
        Command rejected = accepted && hasOutput() ? Command.of(out.getInt(0)) : null;
        if (rejected == null || TRANSACTIONS.contains(rejected)) {
            DriverErrnoException.check(Ioctl.BINDER_WRITE_READ.name(), response);
        } else {
            Log.w("IPCThreadState", "The driver rejected " + rejected + " with " + Errno.of(response.code()));
            consume(Integer.BYTES + rejected.size());
        }
    }

    private void receive(MessageReader response, int length) {
        ByteBuffer read = response.memory(READ_ADDRESS, length);
        if (read == null || length > READ_BYTES) {
            throw new MalformedMessageException("its read buffer is missing");
        }
        in.clear().put(0, read, 0, length).limit(length);
        explanation = response.text();
        while (in.hasRemaining()) {
            int code = in.getInt();
            int end = in.position() + Ioc.size(code);
            Return command = Return.of(code);
            if (command == null || end > length) {
                in.limit(0);
                throw new MalformedMessageException("it has the command 0x" + Integer.toHexString(code));
            }
            if (command == Return.BR_TRANSACTION || command == Return.BR_REPLY) {
                incoming = new IncomingTransaction(session, TransactionData.read(in), driver, response);
            }
            in.position(end);
        }
        in.rewind();
    }

    /** Makes another ioctl, whose argument is updated in place. */
    void ioctl(Ioctl ioctl, ByteBuffer argument) throws IOException {
        flush();
        driver.begin(ioctl).add(Section.ARGUMENT, 0, argument, 0, argument.capacity());
        MessageReader response;
        try {
            response = driver.exchange();
        } catch (IOException e) {
            throw broken(e);
        }
        ByteBuffer result = DriverErrnoException.check(ioctl.name(), response).argument();
        argument.put(0, result, 0, Math.min(result.limit(), argument.capacity()));
    }

    /** A thread that the driver never accepted fails alone, and may try again. Any other takes the session along. */
    private IOException broken(IOException cause) {
        out.clear();
        outgoing = null;
        if (!accepted && (cause instanceof RefusedException || cause instanceof DriverErrnoException)) {
            session.detach(Thread.currentThread());
        } else {
            session.abandon(cause);
        }
        return cause;
    }

    /** Any thread may call this. */
    void close() {
        driver.close();
    }

    /** Only after the thread has ended. */
    void free() {
        driver.free();
    }

    private static ByteBuffer littleEndian(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }
}
