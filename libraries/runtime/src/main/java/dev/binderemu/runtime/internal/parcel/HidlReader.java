package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.hidl.HidlToken;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link HidlWriter} writes. Whatever is not the value that was asked for throws {@link BadParcelableException}. */
public final class HidlReader {
    private final ParcelBuffer parcel;

    public HidlReader(Parcel parcel) {
        this.parcel = ParcelAccess.buffer(parcel);
    }

    /** Null, with nothing read, if the Parcel is no HIDL request. */
    public @Nullable String token() {
        String name = HidlToken.read(parcel.bytes(), parcel.length());
        if (name != null) {
            parcel.setPosition(0);
            parcel.take(name.length() + 1L);
        }
        return name;
    }

    /** Reads the status with which a reply begins. */
    public HidlReader ok() {
        int exception = int32();
        if (exception != 0) {
            throw new BadParcelableException("The reply holds the exception " + exception + ".");
        }
        return this;
    }

    public int int32() {
        if (parcel.available() < Integer.BYTES) {
            throw missing("a number", parcel.position());
        }
        return parcel.readInt();
    }

    public boolean bool() {
        return (byte) int32() != 0;
    }

    public @Nullable IBinder binder() {
        int at = parcel.position();
        if (parcel.available() < FlatObject.BYTES) {
            throw missing("an interface", at);
        }
        parcel.setPosition(at + FlatObject.BYTES);
        if (parcel.objectAt(at) instanceof IBinder binder) {
            return binder;
        }
        // A null interface is in no table, and libraries differ in the type that they give it.
        if (parcel.objectAt(at) != null || parcel.bytes().getLong(at + FlatObject.VALUE) != 0) {
            throw missing("an interface", at);
        }
        return null;
    }

    public String string() {
        return stringIn(struct(HidlWriter.HEADER_BYTES), 0);
    }

    public List<String> strings() {
        ByteBuffer elements = vector(HidlWriter.HEADER_BYTES);
        List<String> values = new ArrayList<>();
        for (int offset = 0; offset < elements.limit(); offset += HidlWriter.HEADER_BYTES) {
            values.add(stringIn(elements, offset));
        }
        return values;
    }

    public ByteBuffer struct(int size) {
        return block(size, null, 0);
    }

    /** Returns the elements. */
    public ByteBuffer vector(int elementSize) {
        return vectorIn(struct(HidlWriter.HEADER_BYTES), 0, elementSize);
    }

    public ByteBuffer vectorIn(ByteBuffer parent, int offset, int elementSize) {
        return block(count(parent, offset) * elementSize, parent, offset);
    }

    public String stringIn(ByteBuffer parent, int offset) {
        int at = parcel.position();
        ByteBuffer text = block(count(parent, offset) + 1, parent, offset);
        int length = text.limit() - 1;
        if (text.get(length) != 0) {
            throw missing("a string that ends with a zero", at);
        }
        return StandardCharsets.UTF_8.decode(text.slice(0, length)).toString();
    }

    private static long count(ByteBuffer parent, int offset) {
        return Integer.toUnsignedLong(parent.getInt(offset + HidlWriter.COUNT_OFFSET));
    }

    private ByteBuffer block(long size, @Nullable ByteBuffer parent, int offset) {
        int at = parcel.position();
        if (parcel.available() < ObjectType.PTR.size()
                || !(parcel.objectAt(at) instanceof ScatterBuffer buffer)
                || buffer.bytes().limit() != size) {
            throw missing("a buffer of " + size + " bytes", at);
        }
        ByteBuffer data = parcel.bytes();
        boolean embedded = (data.getInt(at + BufferObject.FLAGS) & BufferObject.HAS_PARENT) != 0;
        boolean inPlace = parent == null
                ? !embedded
                : embedded && parent.getLong(offset) == data.getLong(at + BufferObject.ADDRESS);
        if (!inPlace) {
            throw missing(parent == null ? "a buffer with no parent" : "the buffer that its parent points to", at);
        }
        parcel.setPosition(at + ObjectType.PTR.size());
        return buffer.bytes();
    }

    private static BadParcelableException missing(String what, int at) {
        return new BadParcelableException("Expected " + what + " at byte " + at + " of the data.");
    }
}
