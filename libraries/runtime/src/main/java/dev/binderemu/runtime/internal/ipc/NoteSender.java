package dev.binderemu.runtime.internal.ipc;

import android.os.IBinder;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.internal.parcel.LargeValues;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends a session's notes to its driver. A note that cannot be sent is dropped, and fails nothing. */
public final class NoteSender {
    /** A mistake that throws nothing may be in every call of a busy loop, which must not slow down for it. */
    private static final int QUIET_NOTES_PER_SECOND = 100;

    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final DriverSession session;
    private long secondBegan = System.nanoTime();
    private int sentInSecond;

    NoteSender(DriverSession session) {
        this.session = session;
    }

    /** Whether a note may be sent about something that did not stop the call. */
    synchronized boolean allowsQuietNote() {
        long now = System.nanoTime();
        if (now - secondBegan >= SECOND) {
            secondBegan = now;
            sentInSecond = 0;
        }
        return sentInSecond++ < QUIET_NOTES_PER_SECOND;
    }

    /** About the reply that the current thread is reading, or the call that it serves. False if there is neither. */
    public boolean sendAboutCall(CallNote note) {
        IPCThreadState thread = session.threadIfAttached();
        long buffer = thread == null ? CallNote.ABOUT_PROCESS : thread.bufferInHand();
        if (buffer != CallNote.ABOUT_PROCESS && allowsQuietNote()) {
            send(buffer, note);
        }
        return buffer != CallNote.ABOUT_PROCESS;
    }

    public void sendAboutProcess(CallNote note) {
        if (note.kind().equals(CallNote.CRASH) || allowsQuietNote()) {
            send(CallNote.ABOUT_PROCESS, note);
        }
    }

    /** A reply is about to be freed. */
    void checkReply(long buffer, ParcelBuffer reply) {
        if (FailureNotes.wasMisread(reply, Integer.BYTES) && allowsQuietNote()) {
            send(buffer, FailureNotes.misread(reply, "caller", "reply"));
        }
    }

    /** It goes at once, since the process may not live to send its reply. */
    void send(long key, CallNote note) {
        try {
            session.thread().nameNow(new NameReporter.Naming(Section.NOTE, key, note.encode()));
        } catch (IOException e) {
            // A driver that is gone has nobody to explain it to.
        }
    }

    /** What took the room, if the transaction is too large for the buffer that a process usually has. */
    static NameReporter.@Nullable Naming ofSize(ParcelBuffer parcel, boolean reply, int flags) {
        int limit = DriverSession.MAPPING_BYTES / ((flags & IBinder.FLAG_ONEWAY) == 0 ? 1 : 2);
        if (parcel.length() + (long) Long.BYTES * parcel.objectCount() <= limit
                || (flags & IBinder.FLAG_CLEAR_BUF) != 0) {
            return null;
        }
        CallNote note = new CallNote(CallNote.SIZE, LargeValues.describe(parcel, reply));
        return new NameReporter.Naming(Section.NOTE, CallNote.ABOUT_SEND, note.encode());
    }
}
