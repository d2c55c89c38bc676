package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An ioctl that came as a message. It collects what the core tells the caller, and becomes the response. */
final class IoctlCall implements Syscall {
    private static final int MAX_EXPLANATION_CHARS = 8192;

    private final ClientConnection connection;
    private final ProcessSession session;
    private final MessageReader request;
    private final Responder responder;
    private final int tid;
    private final int number;
    private final ByteBuffer argument;
    private @Nullable ByteBuffer returns;
    private long returnsAddress;
    private boolean waitsAfterReply;
    private long stallMillis;
    private boolean held;
    private boolean written;
    /** The rarer sections of the response, in the order of their causes. */
    private @Nullable List<Consumer<MessageWriter>> extras;

    private @Nullable String explanation;

    IoctlCall(ClientConnection connection, ProcessSession session, MessageReader request, Responder responder) {
        this.connection = connection;
        this.session = session;
        this.request = request;
        this.responder = responder;
        this.tid = request.tid();
        this.number = request.value();
        this.waitsAfterReply = request.code() == Op.REPLY_AND_WAIT.ordinal();
        ByteBuffer given = request.argument();
        int length = Math.min(given.capacity(), WriteRead.BYTES);
        this.argument =
                ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN).put(0, given, 0, length);
    }

    @Override
    public int tid() {
        return tid;
    }

    @Override
    public int request() {
        return number;
    }

    @Override
    public ByteBuffer argument() {
        return argument;
    }

    @Override
    public @Nullable CallerMemory region(long address, int length) {
        ByteBuffer sent = request.memory(address, length);
        return sent == null ? connection.region(address, length) : new CallerMemory.Private(sent);
    }

    @Override
    public @Nullable Descriptor file(int fd) {
        for (int at = request.find(Section.FILE, 0); at >= 0; at = request.find(Section.FILE, at + 1)) {
            if (request.key(at) == fd) {
                return session.files.take(request.bytes(at));
            }
        }
        return null;
    }

    @Override
    public void returned(long address, ByteBuffer bytes) {
        returnsAddress = address;
        returns = bytes;
    }

    @Override
    public void received(int offset, int length) {
        if (!connection.seesMapping()) {
            later(response -> session.copyOut(offset, length, response));
        }
    }

    @Override
    public boolean canInstall(int count) {
        return session.files.canInstall(count);
    }

    @Override
    public int install(Descriptor descriptor) {
        FileTable.Installed file = session.files.install(tid, descriptor);
        later(response -> response.add(Section.FILE, file.number(), file.description()));
        return file.number();
    }

    @Override
    public void close(int fd) {
        later(response -> response.add(Section.CLOSED_FILE, fd, 0));
    }

    @Override
    public void explain(String why) {
        String all = explanation == null ? why : explanation + "\n" + why;
        explanation = all.length() > MAX_EXPLANATION_CHARS ? all.substring(0, MAX_EXPLANATION_CHARS) : all;
    }

    @Override
    public void explainReply(CallNote origin) {
        later(response -> response.add(Section.NOTE, 0, origin.encode().getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public @Nullable CallNote noteOnSend() {
        return NoteSections.aboutSend(request);
    }

    @Override
    public void stall(long millis) {
        stallMillis = millis;
    }

    @Override
    public Runnable hold() {
        held = true;
        return () -> {
            held = false;
            if (written && !connection.isOrphan()) {
                connection.finished(session, tid, responder, stallMillis);
            }
        };
    }

    @Override
    public void kill() {
        later(response -> response.add(Section.KILL, 0, 0));
        connection.expectDeath(session);
    }

    @Override
    public void finish(Errno errno) {
        if (connection.isOrphan()) {
            return;
        }
        if (waitsAfterReply && errno == Errno.OK && onlyCompleted()) {
            waitsAfterReply = false;
            returns = null;
            argument.putLong(WriteRead.READ_CONSUMED, 0);
            connection.repeat(this);
            return;
        }
        write(errno);
        written = true;
        if (!held) {
            connection.finished(session, tid, responder, stallMillis);
        }
    }

    private void write(Errno errno) {
        MessageWriter response = responder.writer().response(errno, tid, 0);
        response.add(Section.ARGUMENT, 0, argument, 0, argument.capacity());
        if (returns != null && returns.position() > 0) {
            response.add(Section.MEMORY, returnsAddress, returns, 0, returns.position());
        }
        if (explanation != null) {
            response.text(explanation);
        }
        if (extras != null) {
            extras.forEach(section -> section.accept(response));
        }
    }

    /** Whether all was written, and the thread has read nothing that it would act on. */
    private boolean onlyCompleted() {
        return returns != null
                && returns.position() == 2 * Integer.BYTES
                && returns.getInt(0) == Return.BR_NOOP.code()
                && returns.getInt(Integer.BYTES) == Return.BR_TRANSACTION_COMPLETE.code()
                && argument.getLong(WriteRead.WRITE_CONSUMED) == argument.getLong(WriteRead.WRITE_SIZE)
                && extras == null;
    }

    private void later(Consumer<MessageWriter> section) {
        if (extras == null) {
            extras = new ArrayList<>(2);
        }
        extras.add(section);
    }
}
