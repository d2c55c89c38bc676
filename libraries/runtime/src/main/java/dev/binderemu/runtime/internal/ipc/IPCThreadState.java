package dev.binderemu.runtime.internal.ipc;

import static dev.binderemu.protocol.internal.abi.TransactionData.TF_ACCEPT_FDS;
import static dev.binderemu.protocol.internal.abi.TransactionData.TF_CLEAR_BUF;
import static dev.binderemu.protocol.internal.abi.TransactionData.TF_ONE_WAY;
import static dev.binderemu.protocol.internal.abi.TransactionData.TF_STATUS_CODE;
import static java.util.Objects.requireNonNullElse;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.ParcelStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One thread's conversation with one driver. Only that thread uses it. */
final class IPCThreadState {
    private static final String TAG = "IPCThreadState";
    /** A reply with no objects and at most this size needs nothing of its thread once it has been sent. */
    private static final int MAX_PLAIN_REPLY_BYTES = SendWindow.SMALL_BYTES;

    private final DriverSession session;
    private final int tid;
    private final CommandStream commands;
    private final DeferredFree deferredFree;
    private final CallingIdentity caller = CallingIdentity.current();
    private boolean looper;
    /** How many incoming calls of this session are on the thread's stack. */
    private int serving;

    /** The buffers of the innermost call that it serves, and of its latest reply until that is freed. */
    private long servedBuffer = CallNote.ABOUT_PROCESS;

    private long replyBuffer = CallNote.ABOUT_PROCESS;

    IPCThreadState(DriverSession session, DriverThread driver) {
        this.session = session;
        this.tid = driver.tid();
        this.commands = new CommandStream(session, driver);
        this.deferredFree = new DeferredFree(session);
        SendWindow window = driver.window();
        if (window != null) {
            ParcelStorage.prefer(window);
        }
    }

    /** Any thread may ask. */
    int tid() {
        return tid;
    }

    CommandStream commands() {
        return commands;
    }

    /** The key for a note about what the thread is reading now. */
    long bufferInHand() {
        return replyBuffer == CallNote.ABOUT_PROCESS ? servedBuffer : replyBuffer;
    }

    /** Makes a call and returns its {@link TransactionStatus}. Calls that it leads back to this process run here meanwhile. */
    int transact(int handle, int code, ParcelBuffer data, @Nullable Parcel reply, int flags) throws IOException {
        while (commands.hasInput()) {
            executeCommand(commands.next());
        }
        data.setVendor(session.isVendor());
        try (OutgoingTransaction payload = OutgoingTransaction.of(session, data)) {
            queueDeferredFree();
            int wireFlags = flags & ~IBinder.FLAG_PRIVATE_VENDOR | TF_ACCEPT_FDS;
            commands.putTransaction(Command.BC_TRANSACTION, handle, code, wireFlags, payload);
            replyBuffer = CallNote.ABOUT_PROCESS;
            int status = complete((flags & TF_ONE_WAY) == 0, reply);
            long buffer = replyBuffer;
            if (reply != null && buffer != CallNote.ABOUT_PROCESS && handle != 0 && FailureNotes.isMethod(code)) {
                ParcelAccess.buffer(reply).afterReading(read -> session.notes().checkReply(buffer, read));
            }
            return status;
        }
    }

    /** A stack overflow in the middle would leave the driver's idea of this thread's calls different from its own. */
    private int complete(boolean expectsReply, @Nullable Parcel reply) throws IOException {
        try {
            int status = waitForResponse(expectsReply, reply);
            flushIfNeeded();
            return status;
        } catch (RuntimeException | Error e) {
            session.abandon(new IOException("a call was cut short by " + e, e));
            throw e;
        }
    }

    @Nullable
    String explanation() {
        return commands.explanation();
    }

    private int waitForResponse(boolean expectsReply, @Nullable Parcel reply) throws IOException {
        while (true) {
            Return command = commands.next();
            switch (command) {
                case BR_TRANSACTION_COMPLETE -> {
                    if (!expectsReply) {
                        return TransactionStatus.OK;
                    }
                }
                case BR_REPLY -> {
                    return takeReply(commands.takeIncoming(command), reply);
                }
                case BR_ONEWAY_SPAM_SUSPECT -> {
                    Log.e(TAG, "Process seems to be sending too many oneway calls.", new Throwable("oneway spamming"));
                    return TransactionStatus.OK;
                }
                case BR_TRANSACTION_PENDING_FROZEN -> {
                    Log.w(TAG, "Sending oneway calls to frozen process.");
                    return TransactionStatus.OK;
                }
                case BR_DEAD_REPLY -> {
                    return TransactionStatus.DEAD_OBJECT;
                }
                case BR_FAILED_REPLY, BR_FROZEN_REPLY -> {
                    return TransactionStatus.FAILED_TRANSACTION;
                }
                default -> executeCommand(command);
            }
        }
    }

    private int takeReply(IncomingTransaction incoming, @Nullable Parcel reply) throws IOException {
        TransactionData header = incoming.header();
        if (header.has(TF_STATUS_CODE)) {
            int status = incoming.status();
            freeBuffer(header.buffer(), false);
            return status;
        }
        Parcel taker = reply == null ? Parcel.obtain() : reply;
        Runnable release = new ReceivedBuffer(session, header.buffer(), incoming.isTrivial());
        incoming.moveTo(ParcelAccess.buffer(taker), commands, release);
        replyBuffer = header.buffer();
        if (reply == null) {
            taker.recycle();
        }
        return TransactionStatus.OK;
    }

    /** Serves until the thread's connection ends, which is the only way out. */
    void joinThreadPool(boolean main) throws IOException {
        queueDeferredFree();
        commands.put(main ? Command.BC_ENTER_LOOPER : Command.BC_REGISTER_LOOPER);
        looper = true;
        while (true) {
            getAndExecuteCommand();
        }
    }

    private void getAndExecuteCommand() throws IOException {
        Return command = commands.next();
        if (command != Return.BR_NOOP) {
            session.pool().beginWork();
            try {
                if (command == Return.BR_TRANSACTION) {
                    serve(commands.takeIncoming(command), true);
                } else {
                    executeCommand(command);
                }
            } finally {
                session.pool().endWork();
            }
        }
    }

    private void executeCommand(Return command) throws IOException {
        ByteBuffer in = commands.in();
        switch (command) {
            case BR_NOOP -> {}
            case BR_TRANSACTION_COMPLETE, BR_DEAD_REPLY, BR_FAILED_REPLY -> {
                // The fate of a reply that was sent with a read, about which the replier can do nothing.
            }
            case BR_TRANSACTION -> serve(commands.takeIncoming(command), false);
            case BR_SPAWN_LOOPER -> session.pool().spawn(false);
            case BR_INCREFS -> holdNode(Command.BC_INCREFS_DONE, in.getLong(), in.getLong());
            case BR_ACQUIRE -> holdNode(Command.BC_ACQUIRE_DONE, in.getLong(), in.getLong());
            case BR_RELEASE, BR_DECREFS -> {
                session.nodes().drop(in.getLong());
                in.getLong();
            }
            case BR_DEAD_BINDER -> reportDeath(in.getLong());
            case BR_FROZEN_BINDER -> reportFreeze(in.getLong(), (int) in.getLong() != 0);
            case BR_CLEAR_DEATH_NOTIFICATION_DONE, BR_CLEAR_FREEZE_NOTIFICATION_DONE -> in.getLong();
            default -> {
                Log.e(TAG, "*** BAD COMMAND " + command + " received from Binder driver");
                in.position(in.position() + command.size());
            }
        }
    }

    private void holdNode(Command acknowledgement, long pointer, long cookie) {
        session.nodes().hold(pointer);
        commands.put(acknowledgement).putLong(pointer).putLong(cookie);
    }

    private void reportDeath(long cookie) {
        Handle handle = session.handles().byCookie(cookie);
        if (handle != null) {
            handle.markDead(requireNonNullElse(commands.explanation(), Handle.DIED));
            handle.obituary().deliver();
        }
        commands.put(Command.BC_DEAD_BINDER_DONE).putLong(cookie);
    }

    private void reportFreeze(long cookie, boolean frozen) {
        Handle handle = session.handles().byCookie(cookie);
        if (handle != null) {
            handle.freezeWatch().deliver(frozen);
        }
        commands.put(Command.BC_FREEZE_NOTIFICATION_DONE).putLong(cookie);
    }

    /** @param idleAfterwards whether the thread goes straight back to waiting for work */
    private void serve(IncomingTransaction call, boolean idleAfterwards) throws IOException {
        TransactionData header = call.header();
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            ParcelBuffer request = ParcelAccess.buffer(data);
            call.moveTo(request, commands, null);
            Binder target = session.nodes().find(header.target());
            nameNow(session.names().ofCall(target, header.target(), header.code()));
            int status = dispatch(target, header, data, reply);
            CallNote note = request.note();
            if (note != null) {
                commands.name(new NameReporter.Naming(Section.NOTE, header.buffer(), note.encode()));
            }
            // The buffer goes back first, so that a caller who has its reply finds the room free again.
            request.clear();
            commands.put(Command.BC_FREE_BUFFER).putLong(header.buffer());
            if (!header.has(TF_ONE_WAY)) {
                int flags = header.flags() & TF_CLEAR_BUF;
                if (status != TransactionStatus.OK) {
                    empty(reply).writeInt(status);
                    flags |= TF_STATUS_CODE;
                }
                sendReply(reply, flags, idleAfterwards);
            } else if (status != TransactionStatus.OK) {
                Log.i(TAG, "A one-way call with code " + header.code() + " was not understood, and is dropped");
            }
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    /** It does not wait for the reply, since the calls that never get one are those that people ask about. */
    void nameNow(NameReporter.@Nullable Naming naming) throws IOException {
        if (naming != null) {
            commands.name(naming);
            commands.flushNames();
        }
    }

    private int dispatch(@Nullable Binder target, TransactionData header, Parcel data, Parcel reply) {
        serving++;
        long outerBuffer = servedBuffer;
        servedBuffer = header.buffer();
        Binding binding = session.owner().enterProcess();
        try (binding) {
            return CallDispatcher.run(target, header, caller, data, reply, session);
        } finally {
            servedBuffer = outerBuffer;
            replyBuffer = CallNote.ABOUT_PROCESS;
            serving--;
        }
    }

    private void sendReply(Parcel reply, int flags, boolean idleAfterwards) throws IOException {
        ParcelBuffer bytes = ParcelAccess.buffer(reply);
        boolean plain = bytes.objectCount() == 0 && bytes.length() <= MAX_PLAIN_REPLY_BYTES;
        boolean withNextRead = plain && idleAfterwards && !commands.hasInput();
        if (withNextRead) {
            // A reply that was itself received gives its buffer up now, since the thread may then sleep for long.
            bytes.writableBytes();
        }
        try (OutgoingTransaction payload = flattenReply(reply)) {
            commands.putTransaction(Command.BC_REPLY, -1, 0, flags, payload);
            if (withNextRead) {
                commands.replyAndWait();
            } else {
                waitForResponse(false, null);
            }
        }
    }

    private OutgoingTransaction flattenReply(Parcel reply) {
        try {
            return OutgoingTransaction.of(session, ParcelAccess.buffer(reply));
        } catch (RuntimeException e) {
            Log.e(TAG, "A reply cannot be sent, so its caller gets the reason in its place", e);
            empty(reply).writeException(new IllegalArgumentException(e.getMessage()));
            return OutgoingTransaction.of(session, ParcelAccess.buffer(reply));
        }
    }

    private static Parcel empty(Parcel parcel) {
        ParcelAccess.buffer(parcel).clear();
        return parcel;
    }

    /** @param mayWait whether the buffer may stay until the thread's next call, if that is about to come */
    void freeBuffer(long address, boolean mayWait) throws IOException {
        if (address == replyBuffer) {
            replyBuffer = CallNote.ABOUT_PROCESS;
        }
        if (!mayWait || returnsToDriver() || !deferredFree.offer(address)) {
            commands.put(Command.BC_FREE_BUFFER).putLong(address);
            flushIfNeeded();
        }
    }

    private void queueDeferredFree() {
        long address = deferredFree.take();
        if (address != DeferredFree.NONE) {
            commands.put(Command.BC_FREE_BUFFER).putLong(address);
        }
    }

    /** Whether the thread is sure to talk to the driver again, so that its commands can wait for that. */
    private boolean returnsToDriver() {
        return looper || serving > 0;
    }

    private void flushIfNeeded() throws IOException {
        if (!returnsToDriver()) {
            commands.flush();
        }
    }

    /** Sends what is queued. If that fails, so has the session, and nothing that was queued matters any more. */
    void flushCommands() {
        try {
            queueDeferredFree();
            commands.flush();
        } catch (IOException e) {
            if (session.isOpen()) {
                Log.e(TAG, "Commands could not be sent: " + e.getMessage());
            }
        }
    }

    void ioctl(Ioctl ioctl, ByteBuffer argument) throws IOException {
        commands.ioctl(ioctl, argument);
    }

    /** The thread's exit. Any thread may call this. */
    void close() {
        commands.close();
    }
}
