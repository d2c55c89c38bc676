package dev.binderemu.runtime.internal.parcel;

import dev.binderemu.protocol.internal.abi.FlatObject;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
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

    private static final int MIN_CAPACITY = 256;
    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;
    private static final ByteBuffer EMPTY = allocate(0);

    private final ObjectTable objects = new ObjectTable();
    private final InterfaceToken token = new InterfaceToken(this);
    private final Nesting nesting = new Nesting();
    private ByteBuffer own = EMPTY;
    private ByteBuffer bytes = own;
    private int length;
    private int position;
    private boolean sensitive;
    private boolean lent;
    private @Nullable Holdings holdings;

    /** How many bytes are really held. The position may lie beyond them. */
    public int length() {
        return length;
    }

    public int position() {
        return position;
    }

    public void setPosition(int newPosition) {
        position = requireNotNegative(newPosition, "position");
    }

    public int available() {
        return Math.max(0, length - position);
    }

    public int capacity() {
        return isBorrowed() ? length : own.capacity();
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

    /** While a Parcel is lent to {@code onTransact}, recycling it does nothing, as on Android. */
    public void setLent(boolean value) {
        lent = value;
    }

    public boolean isLent() {
        return lent;
    }

    public void markSensitive() {
        sensitive = true;
    }

    /** Chooses between the {@code SYST} and {@code VNDR} headers, for a token already written and for one to come. */
    public void setVendor(boolean vendor) {
        token.setVendor(vendor);
    }

    /** The interface that the token was written for or checked against. */
    public @Nullable String interfaceName() {
        return token.name();
    }

    public InterfaceToken token() {
        return token;
    }

    Nesting nesting() {
        return nesting;
    }

    /**
     * Replaces the content with a received transaction, and takes over one count of each {@link Attachment}.
     *
     * @param view the data, from 0 to its limit; never written
     * @param release runs once, when the view is no longer needed, possibly on the cleaner's thread
     */
    public void adopt(ByteBuffer view, int[] offsets, @Nullable Object[] received, @Nullable Runnable release) {
        clear();
        bytes = view.order(ByteOrder.LITTLE_ENDIAN);
        length = view.limit();
        holdings().holdBuffer(release);
        for (int i = 0; i < offsets.length; i++) {
            putObject(offsets[i], received[i]);
        }
    }

    /** Empties the buffer and gives back all that it holds, but keeps its storage. */
    public void clear() {
        if (sensitive) {
            Arrays.fill(own.array(), (byte) 0);
        }
        bytes = own;
        length = 0;
        position = 0;
        objects.truncate(0);
        token.forget();
        if (holdings != null) {
            holdings.releaseAll();
        }
    }

    /** Makes the buffer as good as new for its next user. */
    public void reset() {
        clear();
        sensitive = false;
        token.setVendor(false);
        nesting.reset();
    }

    /** Lets go of the storage of an empty buffer. */
    void dropStorage() {
        own = EMPTY;
        bytes = own;
    }

    public void setLength(int newLength) {
        if (requireNotNegative(newLength, "size") == 0) {
            clear();
            return;
        }
        objects.removeOverlapping(newLength, length);
        length = Math.min(length, newLength);
        ensureCapacity(newLength);
        Arrays.fill(own.array(), length, newLength, (byte) 0);
        length = newLength;
        position = Math.min(position, length);
    }

    public void setCapacity(int capacity) {
        if (requireNotNegative(capacity, "capacity") > capacity()) {
            ensureCapacity(capacity);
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
            Arrays.fill(own.array(), length, at, (byte) 0);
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
            return UNREADABLE;
        }
        position = (int) end;
        return objects.overlaps(at, position) ? UNREADABLE : at;
    }

    /** Follows each read of {@link #bytes()}: the cleaner must not free a borrowed view while it is being read. */
    void keepAlive() {
        Reference.reachabilityFence(this);
    }

    /** Writes a flat object for the sender to complete. Takes over one count of an {@link Attachment}. */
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
        ObjectTable carried = source.objects.within(offset, offset + count);
        int at = reserveExactly(count);
        source.bytes.get(offset, own.array(), at, count);
        for (int i = 0; i < carried.count(); i++) {
            Object object = carried.object(i);
            if (object instanceof Attachment attachment) {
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
            if (part.object(i) instanceof Attachment) {
                return true;
            }
        }
        return false;
    }

    public byte[] toByteArray() {
        byte[] copy = new byte[length];
        bytes.get(0, copy);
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
        if (object instanceof Attachment attachment) {
            holdings().hold(attachment);
        }
    }

    private Holdings holdings() {
        if (holdings == null) {
            holdings = Holdings.of(this);
        }
        return holdings;
    }

    private boolean isBorrowed() {
        return bytes != own;
    }

    private void ensureCapacity(long needed) {
        if (isBorrowed() || needed > own.capacity()) {
            moveToOwnStorage(Math.max(needed, length));
        }
    }

    private void moveToOwnStorage(long needed) {
        if (needed > MAX_CAPACITY) {
            throw new OutOfMemoryError("A Parcel cannot hold " + needed + " bytes");
        }
        ByteBuffer previous = own;
        boolean borrowed = isBorrowed();
        if (needed > own.capacity()) {
            // The headroom lets a few more fields follow a large array without another copy.
            long wanted = Math.max(needed + MIN_CAPACITY, own.capacity() * 2L);
            own = allocate((int) Math.min(wanted, MAX_CAPACITY));
        }
        bytes.get(0, own.array(), 0, length);
        bytes = own;
        if (sensitive && previous != own) {
            Arrays.fill(previous.array(), (byte) 0);
        }
        if (borrowed) {
            holdings().releaseBuffer();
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

    private static long pad(long count) {
        return (count + 3) & ~3L;
    }

    private static ByteBuffer allocate(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }
}
