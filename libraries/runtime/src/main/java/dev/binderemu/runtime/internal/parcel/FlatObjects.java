package dev.binderemu.runtime.internal.parcel;

import android.os.IBinder;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Binders and descriptors. They are read from the table of objects, so plain bytes yield none. The exception is a
 * received handle 0, which every process has anyway, and which libbinder leaves out of the table.
 */
public final class FlatObjects {
    public static final int SYSTEM_STABILITY = 12;
    public static final int VINTF_STABILITY = 63;

    private static final int LOWEST_PRIORITY = 19;

    private FlatObjects() {}

    public static void writeBinder(ParcelBuffer buffer, @Nullable IBinder binder, int stability) {
        int flags = LOWEST_PRIORITY | (binder == null ? 0 : FlatObject.ACCEPTS_FDS);
        buffer.writeObject(ObjectType.BINDER.tag(), flags, binder);
        buffer.writeInt(stability);
    }

    public static @Nullable IBinder readBinder(ParcelBuffer buffer) {
        int at = buffer.position();
        if (!skip(buffer)) {
            return null;
        }
        IBinder binder = buffer.objectAt(at) instanceof IBinder found ? found : null;
        if (binder == null && isAllZero(buffer.bytes(), at, ObjectType.HANDLE)) {
            binder = buffer.handleZero();
        }
        if (binder != null || isAllZero(buffer.bytes(), at, ObjectType.BINDER)) {
            skipStability(buffer);
        }
        return binder;
    }

    /** Takes over one count of the descriptor. */
    public static void writeDescriptor(ParcelBuffer buffer, ParcelAttachment descriptor) {
        buffer.writeObject(ObjectType.FD.tag(), 0, descriptor);
    }

    /** The Parcel keeps its count of the descriptor. */
    public static @Nullable ParcelAttachment readDescriptor(ParcelBuffer buffer) {
        int at = buffer.position();
        return skip(buffer) && buffer.objectAt(at) instanceof ParcelAttachment found ? found : null;
    }

    private static boolean skip(ParcelBuffer buffer) {
        if (buffer.available() < FlatObject.BYTES) {
            return false;
        }
        buffer.setPosition(buffer.position() + FlatObject.BYTES);
        return true;
    }

    private static void skipStability(ParcelBuffer buffer) {
        buffer.take(Integer.BYTES);
    }

    private static boolean isAllZero(ByteBuffer bytes, int at, ObjectType type) {
        return bytes.getInt(at + FlatObject.TYPE) == type.tag()
                && bytes.getLong(at + FlatObject.VALUE) == 0
                && bytes.getLong(at + FlatObject.COOKIE) == 0;
    }
}
