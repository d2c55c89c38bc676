package dev.binderemu.runtime.internal.parcel;

import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes HIDL's values. A string or a vector is a buffer with a pointer and a count, and a buffer that it points to. */
public final class HidlWriter {
    /** Of a {@code hidl_string} and of a {@code hidl_vec}: a pointer, a count, and whether it owns the memory. */
    public static final int HEADER_BYTES = 16;

    static final int COUNT_OFFSET = 8;

    private final ParcelBuffer parcel;

    /** A buffer that has been written. Its bytes can be filled in until the Parcel is sent. */
    public record Block(int index, ByteBuffer bytes) {}

    public HidlWriter(Parcel parcel) {
        this.parcel = ParcelAccess.buffer(parcel);
    }

    public HidlWriter token(String interfaceName) {
        byte[] ascii = interfaceName.getBytes(StandardCharsets.US_ASCII);
        int at = parcel.reserve(ascii.length + 1L);
        parcel.bytes().put(at, ascii).put(at + ascii.length, (byte) 0);
        return this;
    }

    /** Begins a reply that is no exception. */
    public HidlWriter ok() {
        return int32(0);
    }

    /** A smaller number is padded to the same bytes. */
    public HidlWriter int32(int value) {
        parcel.writeInt(value);
        return this;
    }

    public HidlWriter bool(boolean value) {
        return int32(value ? 1 : 0);
    }

    /** Unlike AIDL, HIDL has no stability after the object. */
    public HidlWriter binder(@Nullable IBinder binder) {
        parcel.writeObject(ObjectType.BINDER.tag(), binder == null ? 0 : FlatObject.ACCEPTS_FDS, binder);
        return this;
    }

    public HidlWriter string(String value) {
        stringIn(struct(HEADER_BYTES), 0, value);
        return this;
    }

    public HidlWriter strings(List<String> values) {
        Block elements = vector(values.size(), HEADER_BYTES);
        for (int index = 0; index < values.size(); index++) {
            stringIn(elements, index * HEADER_BYTES, values.get(index));
        }
        return this;
    }

    public Block struct(int size) {
        return block(size, null, 0);
    }

    /** Returns the elements. */
    public Block vector(int count, int elementSize) {
        return vectorIn(struct(HEADER_BYTES), 0, count, elementSize);
    }

    /** The driver wants this and {@link #stringIn} depth first, and by rising offset. */
    public Block vectorIn(Block parent, int offset, int count, int elementSize) {
        parent.bytes.putInt(offset + COUNT_OFFSET, count);
        return block(Math.multiplyExact(count, elementSize), parent, offset);
    }

    public void stringIn(Block parent, int offset, String value) {
        byte[] text = value.getBytes(StandardCharsets.UTF_8);
        parent.bytes.putInt(offset + COUNT_OFFSET, text.length);
        block(text.length + 1, parent, offset).bytes.put(0, text);
    }

    private Block block(int size, @Nullable Block parent, int offset) {
        ScatterBuffer buffer = new ScatterBuffer(ByteBuffer.allocate(size));
        int index = parcel.objectCount();
        int at = parcel.position();
        parcel.writeObject(ObjectType.PTR.tag(), parent == null ? 0 : BufferObject.HAS_PARENT, buffer);
        parcel.bytes().putLong(at + BufferObject.LENGTH, size);
        parcel.writeLong(parent == null ? 0 : parent.index);
        parcel.writeLong(offset);
        return new Block(index, buffer.bytes());
    }
}
