package dev.binderemu.system.chaos.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one JVM did, in a sparse mapped file, so that a SIGKILL loses nothing that was written. */
public final class Journal {
    private static final VarHandle LONG = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final Event.Kind[] KINDS = Event.Kind.values();
    private static final int FILE_BYTES = 256 << 20;
    private static final int EVENT_BYTES = 32;
    /** Not a power of two, which would give the ids of different JVMs the same hash codes. */
    static final long IDS_PER_JVM = 1_000_000_000;

    // The header, which takes the place of one event.
    private static final int EVENTS = 0;
    private static final int IDS = 8;
    private static final int CALLS = 16;

    private final int jvm;
    private final ByteBuffer bytes;

    /** Opens the journal of the JVM with this number, or makes it. */
    public Journal(Path folder, int jvm) {
        this.jvm = jvm;
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve(jvm + ".journal").toFile(), "rw")) {
            bytes = file.getChannel().map(MapMode.READ_WRITE, 0, FILE_BYTES).order(ByteOrder.nativeOrder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number that no other call, object or link of the run has. */
    public long newId() {
        return jvm * IDS_PER_JVM + next(IDS);
    }

    static long jvmOf(long id) {
        return id / IDS_PER_JVM;
    }

    /** The kind is written last, so an event that a kill cuts short is an empty place. */
    public void write(Event.Kind kind, long id, long subject) {
        int at = Math.toIntExact(next(EVENTS) * EVENT_BYTES);
        bytes.putLong(at + 8, id).putLong(at + 16, subject).putLong(at + 24, System.nanoTime());
        LONG.setRelease(bytes, at, kind.ordinal() + 1L);
        if (kind == Event.Kind.SENT) {
            next(CALLS);
        }
    }

    private long next(int counter) {
        return (long) LONG.getAndAdd(bytes, counter, 1L) + 1;
    }

    public long calls() {
        return (long) LONG.getVolatile(bytes, CALLS);
    }

    public List<Event> read() {
        List<Event> events = new ArrayList<>();
        long end = (long) LONG.getVolatile(bytes, EVENTS) * EVENT_BYTES;
        for (int at = EVENT_BYTES; at <= end; at += EVENT_BYTES) {
            int kind = (int) (long) LONG.getAcquire(bytes, at);
            if (kind != 0) {
                events.add(new Event(
                        KINDS[kind - 1], bytes.getLong(at + 8), bytes.getLong(at + 16), bytes.getLong(at + 24)));
            }
        }
        return events;
    }
}
