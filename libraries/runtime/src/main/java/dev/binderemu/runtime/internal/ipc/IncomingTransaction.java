package dev.binderemu.runtime.internal.ipc;

import android.os.BinderProxy;
import dev.binderemu.driverclient.internal.connection.DriverThread;
import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.internal.files.ParcelFile;
import dev.binderemu.runtime.internal.parcel.FlatObjects;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.ScatterBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A transaction or a reply that has arrived, and the translation of its flat objects into Java's. */
final class IncomingTransaction {
    private static final int[] NO_OFFSETS = {};
    private static final Object[] NO_OBJECTS = {};

    private final DriverSession session;
    private final TransactionData header;
    private final ByteBuffer data;
    private final int[] offsets;
    private final Map<Integer, ParcelFile> files;
    private final @Nullable CallNote origin;
    /** By the offsets of their objects. */
    private final Map<Integer, ScatterBuffer> buffers;

    /** Takes all that it needs from the response, which the thread's next exchange overwrites. */
    IncomingTransaction(DriverSession session, TransactionData header, DriverThread driver, MessageReader response) {
        this.session = session;
        this.header = header;
        this.data = driver.received(response, header.buffer(), (int) header.dataSize());
        this.offsets = header.offsetsSize() == 0 ? NO_OFFSETS : new int[(int) header.offsetsSize() / Long.BYTES];
        if (offsets.length > 0) {
            ByteBuffer table = driver.received(response, header.offsets(), (int) header.offsetsSize());
            for (int index = 0; index < offsets.length; index++) {
                offsets[index] = (int) table.getLong(index * Long.BYTES);
            }
        }
        this.files = offsets.length == 0 ? Map.of() : ReceivedFiles.collect(session.depot(), response);
        int note = response.find(Section.NOTE, 0);
        this.origin = note < 0
                ? null
                : CallNote.parse(
                        StandardCharsets.UTF_8.decode(response.bytes(note)).toString());
        this.buffers = offsets.length == 0 ? Map.of() : copyBuffers(driver, response);
    }

    private Map<Integer, ScatterBuffer> copyBuffers(DriverThread driver, MessageReader response) {
        Map<Integer, ScatterBuffer> copies = new HashMap<>();
        for (int offset : offsets) {
            if (data.getInt(offset + FlatObject.TYPE) == ObjectType.PTR.tag()) {
                int length = (int) data.getLong(offset + BufferObject.LENGTH);
                ByteBuffer copy = ByteBuffer.allocate(length);
                if (length > 0) {
                    long address = data.getLong(offset + BufferObject.ADDRESS);
                    copy.put(0, driver.received(response, address, length), 0, length);
                }
                copies.put(offset, new ScatterBuffer(copy));
            }
        }
        return copies;
    }

    TransactionData header() {
        return header;
    }

    /** The status that a reply with {@code TF_STATUS_CODE} holds in place of data. */
    int status() {
        return data.limit() < Integer.BYTES ? TransactionStatus.FAILED_TRANSACTION : data.getInt(0);
    }

    /** Whether freeing it late holds up no reference, leaves no secret lying and takes next to no room. */
    boolean isTrivial() {
        return offsets.length == 0
                && header.dataSize() <= DeferredFree.MAX_BYTES
                && !header.has(TransactionData.TF_CLEAR_BUF);
    }

    /** Makes the bytes and the objects a Parcel's. */
    void moveTo(ParcelBuffer parcel, CommandStream commands, @Nullable Runnable release) throws IOException {
        if (offsets.length == 0) {
            parcel.adopt(data, NO_OFFSETS, NO_OBJECTS, release);
        } else {
            @Nullable Object[] objects = new Object[offsets.length];
            int count = translate(objects, commands);
            if (!buffers.isEmpty()) {
                closeArrayedFiles(objects);
            }
            parcel.adopt(data, Arrays.copyOf(offsets, count), Arrays.copyOf(objects, count), release);
        }
        parcel.evidence().setOrigin(origin);
        parcel.setVendor(session.isVendor());
        parcel.setHandleZero(session.handleZero);
    }

    /** Nothing in Java reads the descriptors inside a buffer, and their sender may be waiting for a pipe to close. */
    private void closeArrayedFiles(@Nullable Object[] objects) {
        Set<@Nullable Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(kept, objects);
        files.values().stream().filter(file -> !kept.contains(file)).forEach(ParcelFile::release);
    }

    /** Kinds of object that Java has no class for are left out, and read as plain bytes. */
    private int translate(@Nullable Object[] objects, CommandStream commands) throws IOException {
        int count = 0;
        boolean newHandles = false;
        for (int offset : offsets) {
            ObjectType type = ObjectType.of(data.getInt(offset + FlatObject.TYPE));
            Object object = type == null ? null : known(type, offset);
            if (object != null || type == ObjectType.HANDLE) {
                newHandles |= object == null;
                offsets[count] = offset;
                objects[count++] = object;
            }
        }
        if (newHandles) {
            acquireHandles(objects, count, commands);
        }
        return count;
    }

    private @Nullable Object known(ObjectType type, int offset) throws IOException {
        return switch (type) {
            case BINDER -> session.nodes().find(data.getLong(offset + FlatObject.VALUE));
            case HANDLE -> session.handles().find(data.getInt(offset + FlatObject.VALUE));
            case FD -> files.get(data.getInt(offset + FlatObject.VALUE));
            case PTR -> buffers.get(offset);
            default -> null;
        };
    }

    private void acquireHandles(@Nullable Object[] objects, int count, CommandStream commands) throws IOException {
        HandleTable handles = session.handles();
        synchronized (handles) {
            for (int index = 0; index < count; index++) {
                if (objects[index] == null) {
                    objects[index] = acquire(offsets[index], commands);
                }
            }
            commands.flush();
        }
    }

    private BinderProxy acquire(int offset, CommandStream commands) {
        BinderProxy proxy =
                session.handles().acquire(data.getInt(offset + FlatObject.VALUE), header.senderUid(), commands);
        int stabilityAt = offset + FlatObject.BYTES;
        if (stabilityAt <= data.limit() - Integer.BYTES && data.getInt(stabilityAt) == FlatObjects.VINTF_STABILITY) {
            ProxyAccess.handle(proxy).markVintfStability();
        }
        return proxy;
    }
}
