package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.IBinder;
import android.util.Log;
import dev.binderemu.driverclient.internal.transport.SendWindow;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.internal.files.ParcelFile;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.ParcelStorage;
import dev.binderemu.runtime.internal.parcel.ScatterBuffer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Parcel on its way to the driver, with its Java objects written as flat ones and held until it is closed. */
final class OutgoingTransaction implements AutoCloseable {
    /** Where the driver is told that the data and the offsets lie, when they travel with the request. */
    private static final long DATA_ADDRESS = 0x6000_0000_0000L;

    static final long OFFSETS_ADDRESS = 0x6100_0000_0000L;

    private static final long BUFFERS_ADDRESS = 0x6200_0000_0000L;

    private static final long[] NONE = {};

    private final DriverSession session;
    private final ParcelBuffer parcel;
    private long dataAddress = DATA_ADDRESS;
    private long[] offsets = NONE;
    private int offsetCount;
    private long[] heldNodes = NONE;
    private int heldCount;
    private @Nullable SentFiles files;
    private long buffersSize;
    private boolean scattered;
    private List<NameReporter.Naming> namings = List.of();

    private OutgoingTransaction(DriverSession session, ParcelBuffer parcel) {
        this.session = session;
        this.parcel = parcel;
    }

    /** @throws IllegalArgumentException if the Parcel holds an object that cannot be sent through this session */
    static OutgoingTransaction of(DriverSession session, ParcelBuffer parcel) {
        OutgoingTransaction outgoing = new OutgoingTransaction(session, parcel);
        if (parcel.objectCount() > 0) {
            try {
                outgoing.flattenAll();
            } catch (RuntimeException e) {
                outgoing.close();
                throw e;
            }
        }
        return outgoing;
    }

    private void flattenAll() {
        offsets = new long[parcel.objectCount()];
        heldNodes = new long[offsets.length];
        namings = new ArrayList<>();
        ByteBuffer bytes = parcel.writableBytes();
        for (int index = 0; index < offsets.length; index++) {
            int offset = parcel.objectOffset(index);
            if (flatten(parcel.object(index), bytes, offset)) {
                offsets[offsetCount++] = offset;
            }
        }
        if (heldCount > 0) {
            session.pool().startIfAllowed();
        }
    }

    /** Returns false for an object that travels as null. */
    private boolean flatten(@Nullable Object object, ByteBuffer bytes, int offset) {
        if (object instanceof Binder local) {
            boolean known = session.nodes().knows(local);
            long pointer = session.nodes().hold(local);
            heldNodes[heldCount++] = pointer;
            NameReporter.Naming naming = known ? null : session.names().ofObject(local, pointer);
            if (naming != null) {
                namings.add(naming);
                NameReporter.Naming signatures = session.names().ofSignatures(local);
                if (signatures != null) {
                    namings.add(signatures);
                }
            }
            put(bytes, offset, ObjectType.BINDER, pointer, pointer + Long.BYTES);
        } else if (object instanceof BinderProxy proxy) {
            put(bytes, offset, ObjectType.HANDLE, numberOf(ProxyAccess.handle(proxy)), 0);
        } else if (object instanceof IBinder) {
            Log.w("JavaBinder", object.getClass().getName() + " is neither a Binder nor a proxy, and is sent as null");
            put(bytes, offset, ObjectType.BINDER, 0, 0);
            return false;
        } else if (object instanceof ScatterBuffer buffer) {
            put(
                    bytes,
                    offset,
                    ObjectType.PTR,
                    BUFFERS_ADDRESS + buffersSize,
                    buffer.bytes().limit());
            buffersSize += buffer.paddedLength();
            scattered = true;
        } else {
            put(bytes, offset, ObjectType.FD, files().add((ParcelFile) Objects.requireNonNull(object)), 0);
        }
        return true;
    }

    private SentFiles files() {
        if (files == null) {
            files = new SentFiles(session.depot());
        }
        return files;
    }

    private int numberOf(Handle handle) {
        DriverSession home = handle.session();
        if (home == session) {
            return handle.number();
        }
        if (!home.context().equals(session.context())) {
            throw new IllegalArgumentException(
                    "A proxy from " + home.context() + " cannot be sent into another context, " + session.context());
        }
        throw new IllegalArgumentException(
                home.threads() == session.threads()
                        ? "A proxy from before the " + home.context() + " driver restarted cannot be sent"
                        : "A proxy that belongs to pid " + home.pid() + " cannot be sent by pid " + session.pid());
    }

    private static void put(ByteBuffer bytes, int offset, ObjectType type, long value, long cookie) {
        bytes.putInt(offset + FlatObject.TYPE, type.tag());
        bytes.putLong(offset + FlatObject.VALUE, value).putLong(offset + FlatObject.COOKIE, cookie);
    }

    /** For the objects that the driver is about to learn of. */
    List<NameReporter.Naming> namings() {
        return namings;
    }

    ParcelBuffer parcel() {
        return parcel;
    }

    int dataSize() {
        return parcel.length();
    }

    int offsetsSize() {
        return offsetCount * Long.BYTES;
    }

    /** Whether it has scatter-gather buffers, which take a command of their own. */
    boolean isScattered() {
        return scattered;
    }

    long buffersSize() {
        return buffersSize;
    }

    /** Decides how the data travels, and returns its address. */
    long place(@Nullable SendWindow window) {
        if (window != null && dataSize() > SendWindow.SMALL_BYTES && couldBeReceived()) {
            dataAddress = window.show(parcel.bytes(), dataSize());
            ParcelStorage.prefer(window);
        }
        return dataAddress;
    }

    /** The driver fails a call that no mapping could hold before it looks at its memory. */
    private boolean couldBeReceived() {
        return (long) dataSize() + offsetsSize() + buffersSize <= MessageLayout.MAX_REGION;
    }

    /** Adds the memory and the files. */
    void addTo(MessageWriter request) {
        if (dataSize() == 0 || !couldBeReceived()) {
            return;
        }
        if (dataAddress == DATA_ADDRESS) {
            request.add(Section.MEMORY, DATA_ADDRESS, parcel.bytes(), 0, dataSize());
        }
        if (offsetCount > 0) {
            request.add(Section.MEMORY, OFFSETS_ADDRESS, offsetsSize())
                    .asLongBuffer()
                    .put(offsets, 0, offsetCount);
        }
        if (files != null) {
            files.addTo(request);
        }
        if (buffersSize > 0) {
            gather(request.add(Section.MEMORY, BUFFERS_ADDRESS, (int) buffersSize));
        }
    }

    private void gather(ByteBuffer memory) {
        int at = 0;
        for (int index = 0; index < parcel.objectCount(); index++) {
            if (parcel.object(index) instanceof ScatterBuffer buffer) {
                memory.put(at, buffer.bytes(), 0, buffer.bytes().limit());
                at += buffer.paddedLength();
            }
        }
    }

    /** By now the driver has taken references of its own, so the objects and the proxies may go. */
    @Override
    public void close() {
        for (int index = 0; index < heldCount; index++) {
            session.nodes().drop(heldNodes[index]);
        }
        if (files != null) {
            files.close();
        }
        Reference.reachabilityFence(parcel);
    }
}
