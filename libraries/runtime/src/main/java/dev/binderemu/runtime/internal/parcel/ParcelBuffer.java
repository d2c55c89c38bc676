package dev.binderemu.runtime.internal.parcel;

import android.os.IBinder;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.note.CallNote;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bytes and objects of one Parcel. The bytes are its own, or a borrowed view of a received buffer that is copied
 * at the first write. Not thread-safe.
 *
 * <p>Storage is reused without being wiped, so whatever {@link #reserve} hands out must be written in full.
 */
public final class ParcelBuffer {
    /** What {@link #take} returns when the bytes cannot be read. */
    static final int UNREADABLE = -1;

    private final ObjectTable objects = new ObjectTable();
    private final InterfaceToken token = new InterfaceToken(this);
    private final NestingDepth nesting = new NestingDepth();
    private final ParcelEvidence evidence = new ParcelEvidence();
    private final LargeValues largeValues = new LargeValues();
    private final ParcelStorage own = new ParcelStorage();
    private ByteBuffer bytes = own.bytes();
    private int length;
    private int position;
    /** What was asked for. The storage behind it is reused, and may be larger. */
    private int capacity;
    /** How many bytes reads have asked for beyond the end. */
    private long overrun;

    private boolean lent;
    private int lengthWhenAbandoned = Integer.MAX_VALUE;
    private @Nullable ParcelResources resources;
    private @Nullable CallNote note;
    private @Nullable Supplier<IBinder> handleZero;
    private @Nullable Consumer<ParcelBuffer> afterReading;

    /** How many bytes are really held. The position may lie beyond them. */
    public int length() {
        return length;
    }

    public int position() {
        return position;
    }

    public void setPosition(int newPosition) {
        evidence.reached(position);
        if (newPosition == 0) {
            evidence.rewound();
        }
        position = requireNotNegative(newPosition, "position");
    }

    public int available() {
        return Math.max(0, length - position);
    }

    public int capacity() {
        return Math.max(length, capacity);
    }

    /** Grows by as much as each read asks for, whether or not the bytes are there. */
    long consumed() {
        return position + overrun;
    }

    /** Little-endian, for absolute reads below {@link #length()}, until the next write. */
    public ByteBuffer bytes() {
        return bytes;
    }

    /** As {@link #bytes()}, for filling in the objects. */
    public ByteBuffer writableBytes() {
        ensureCapacity(length);
        return bytes;
    }

    public int objectCount() {
        return objects.count();
    }

    public int objectOffset(int index) {
        return objects.offset(index);
    }

    public @Nullable Object object(int index) {
        return objects.object(index);
    }

    /** While a Parcel is lent to {@code onTransact}, it stays the runtime's to recycle. */
    public void setLent(boolean value) {
        lent = value;
        if (length > lengthWhenAbandoned) {
            setLength(lengthWhenAbandoned);
        }
        lengthWhenAbandoned = Integer.MAX_VALUE;
    }

    /** Until the loan ends, there is nothing more to read, and what is written will be dropped. */
    public void abandon() {
        lengthWhenAbandoned = Math.min(lengthWhenAbandoned, length);
        position = length;
    }

    public boolean isLent() {
        return lent;
    }

    public void markSensitive() {
        own.setSensitive(true);
    }

    /** Chooses between the {@code SYST} and {@code VNDR} headers, for a token already written and for one to come. */
    public void setVendor(boolean vendor) {
        token.setVendor(vendor);
    }

    /** Says what handle 0 is in the context that the content came from. */
    public void setHandleZero(Supplier<IBinder> source) {
        handleZero = source;
    }

    @Nullable
    IBinder handleZero() {
        return handleZero == null ? null : handleZero.get();
    }

    /** The interface that the token was written for or checked against. */
    public @Nullable String interfaceName() {
        return token.name();
    }

    public InterfaceToken token() {
        return token;
    }

    /** Says why the incoming call that this Parcel holds has failed. The driver hears of it with the reply. */
    public void note(CallNote why) {
        note = why;
    }

    public @Nullable CallNote note() {
        return note;
    }

    public ParcelEvidence evidence() {
        return evidence;
    }

    /** How far its reader has got at most. */
    public int reach() {
        return Math.max(position, evidence.reach());
    }

    /** A value that began at {@code start} ends at the position. {@code what} is as in {@link LargeValues.Value}. */
    void wrote(int start, Object what) {
        if (position - start >= LargeValues.MIN_BYTES) {
            largeValues.add(start, position, what);
        }
    }

    LargeValues largeValues() {
        return largeValues;
    }

    NestingDepth nesting() {
        return nesting;
    }

    /**
     * Replaces the content with a received transaction, and takes over one count of each {@link ParcelAttachment}.
     *
     * @param view the data, from 0 to its limit; never written
     * @param release runs once, when the view is no longer needed, possibly on the cleaner's thread
     */
    public void adopt(ByteBuffer view, int[] offsets, @Nullable Object[] received, @Nullable Runnable release) {
        clear();
        bytes = view.order(ByteOrder.LITTLE_ENDIAN);
        length = view.limit();
        resources().holdBuffer(release);
        for (int i = 0; i < offsets.length; i++) {
            putObject(offsets[i], received[i]);
        }
    }

    /** Has the received content looked at once more before it goes, unless it has been written to by then. */
    public void afterReading(Consumer<ParcelBuffer> check) {
        afterReading = check;
    }

    /** Empties the buffer and gives back all that it holds, but keeps its heap for the next content. */
    public void clear() {
        Consumer<ParcelBuffer> last = afterReading;
        if (last != null) {
            afterReading = null;
            last.accept(this);
        }
        evidence.clear();
        largeValues.clear();
        own.clear();
        bytes = own.bytes();
        length = 0;
        position = 0;
        capacity = 0;
        objects.truncate(0);
        token.forget();
        handleZero = null;
        if (resources != null) {
            resources.releaseAll();
        }
    }

    /** Makes the buffer as good as new for its next user. */
    public void reset() {
        clear();
        own.setSensitive(false);
        token.setVendor(false);
        nesting.reset();
        note = null;
    }

    ParcelStorage storage() {
        return own;
    }

    public void setLength(int newLength) {
        if (requireNotNegative(newLength, "size") == 0) {
            clear();
            return;
        }
        capacity = capacity();
        objects.removeOverlapping(newLength, length);
        length = Math.min(length, newLength);
        ensureCapacity(newLength);
        own.zero(length, newLength);
        length = newLength;
        position = Math.min(position, length);
    }

    public void setCapacity(int wanted) {
        if (requireNotNegative(wanted, "capacity") > capacity()) {
            ensureCapacity(wanted);
            capacity = wanted;
        }
    }

    public void writeInt(int value) {
        int at = reserve(Integer.BYTES);
        bytes.putInt(at, value);
    }

    public void writeLong(long value) {
        int at = reserve(Long.BYTES);
        bytes.putLong(at, value);
    }

    public int readInt() {
        int at = take(Integer.BYTES);
        int value = at == UNREADABLE ? 0 : bytes.getInt(at);
        keepAlive();
        return value;
    }

    public long readLong() {
        int at = take(Long.BYTES);
        long value = at == UNREADABLE ? 0 : bytes.getLong(at);
        keepAlive();
        return value;
    }

    /** Writes a placeholder for a size that {@link #patchInt} fills in later, and returns where it is. */
    public int writePlaceholder() {
        writeInt(-1);
        return position - Integer.BYTES;
    }

    public void patchInt(int at, int value) {
        writableBytes().putInt(at, value);
    }

    /** Moves past {@code count} bytes and their zeroed padding, and returns where the caller must write them. */
    int reserve(long count) {
        long padded = pad(count);
        int at = reserveExactly(padded);
        if (padded != count) {
            bytes.putInt(position - Integer.BYTES, 0);
        }
        return at;
    }

    private int reserveExactly(long count) {
        int at = position;
        ensureCapacity(at + count);
        position = (int) (at + count);
        if (at > length) {
            own.zero(length, at);
        } else if (at < length) {
            objects.removeOverlapping(at, position);
        }
        length = Math.max(length, position);
        return at;
    }

    /**
     * Moves past {@code count} bytes and their padding, and returns where they start. As on Android, bytes past the
     * end are {@link #UNREADABLE} and leave the position alone, and those of an object are skipped and unreadable.
     */
    int take(long count) {
        int at = position;
        long end = at + pad(count);
        if (end > length) {
            overrun += end - at;
            evidence.lacked(end - at);
            return UNREADABLE;
        }
        position = (int) end;
        return objects.overlaps(at, position) ? UNREADABLE : at;
    }

    /** Follows each use of a view of {@link #bytes()}, whose memory goes to others once the Parcel is collected. */
    void keepAlive() {
        Reference.reachabilityFence(this);
    }

    /** Writes a flat object for the sender to complete. Takes over one count of an {@link ParcelAttachment}. */
    void writeObject(int type, int flags, @Nullable Object object) {
        int at = reserve(FlatObject.BYTES);
        bytes.putInt(at + FlatObject.TYPE, type)
                .putInt(at + FlatObject.FLAGS, flags)
                .putLong(at + FlatObject.VALUE, 0)
                .putLong(at + FlatObject.COOKIE, 0);
        if (object != null) {
            putObject(at, object);
        }
    }

    @Nullable
    Object objectAt(int offset) {
        return objects.at(offset);
    }

    /** Copies a range of {@code source}, with the objects that lie wholly inside it, to the position. */
    public void append(ParcelBuffer source, int offset, int count) {
        if (count == 0) {
            return;
        }
        source.requireRange(offset, count);
        source.evidence.reached(offset + count);
        ObjectTable carried = source.objects.within(offset, offset + count);
        int at = reserveExactly(count);
        bytes.put(at, source.bytes, offset, count);
        for (int i = 0; i < carried.count(); i++) {
            Object object = carried.object(i);
            if (object instanceof ParcelAttachment attachment) {
                attachment.retain();
            }
            putObject(at + carried.offset(i), object);
        }
        source.keepAlive();
    }

    public boolean hasAttachments(int offset, int count) {
        requireRange(offset, count);
        ObjectTable part = objects.within(offset, offset + count);
        for (int i = 0; i < part.count(); i++) {
            if (part.object(i) instanceof ParcelAttachment) {
                return true;
            }
        }
        return false;
    }

    public byte[] toByteArray() {
        byte[] copy = new byte[length];
        bytes.get(0, copy);
        evidence.reached(length);
        keepAlive();
        return copy;
    }

    /** Replaces the content with plain bytes, and leaves the position after them. */
    public void setBytes(byte[] source, int offset, int count) {
        clear();
        int at = reserve(count);
        bytes.put(at, source, offset, count);
    }

    private void putObject(int offset, @Nullable Object object) {
        objects.put(offset, object);
        if (object instanceof ParcelAttachment attachment) {
            resources().hold(attachment);
        }
    }

    private ParcelResources resources() {
        if (resources == null) {
            resources = ParcelResources.of(this);
        }
        return resources;
    }

    private boolean isBorrowed() {
        return bytes != own.bytes();
    }

    private void ensureCapacity(long needed) {
        if (isBorrowed() || needed > bytes.capacity()) {
            moveToOwnStorage(Math.max(needed, length));
        }
    }

    private void moveToOwnStorage(long needed) {
        boolean borrowed = isBorrowed();
        own.fill(bytes, length, needed);
        bytes = own.bytes();
        if (borrowed) {
            afterReading = null;
            resources().releaseBuffer();
        }
    }

    private void requireRange(int offset, int count) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new IllegalArgumentException(
                    count + " bytes at offset " + offset + " are not inside a Parcel of " + length + " bytes");
        }
    }

    private static int requireNotNegative(int value, String what) {
        if (value < 0) {
            throw new IllegalArgumentException("A Parcel's " + what + " cannot be " + value);
        }
        return value;
    }

    static long pad(long count) {
        return (count + 3) & ~3L;
    }
}
