package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.replay.internal.script.DataObject;
import dev.binderemu.replay.internal.script.WriteCommand;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out one transaction's data, offsets and extra buffers as the kernel oracle's probe does. */
final class TransactionEncoder {
    private static final int UNKNOWN_TYPE = 0x12345678;
    private static final int FILLER_PERIOD = 251;

    private final ExchangeEncoder exchange;
    private final WriteCommand.Transaction clause;
    private final ByteBuffer objects;
    private final List<Long> offsets = new ArrayList<>();

    /** The bytes of the extra buffers, by the index of their objects. */
    private final Map<Long, ByteBuffer> extras = new HashMap<>();

    private long extraSize;

    TransactionEncoder(ExchangeEncoder exchange, WriteCommand.Transaction clause) {
        this.exchange = exchange;
        this.clause = clause;
        this.objects = ExchangeEncoder.allocate(clause.objects().size() * ObjectType.PTR.size());
    }

    void write(ByteBuffer out) {
        fillExtras();
        clause.objects().forEach(this::writeObject);
        List<Long> sent = Objects.requireNonNullElse(clause.offsets(), offsets);
        long offsetsSize = Objects.requireNonNullElse(clause.offsetsSize(), (long) sent.size() * Long.BYTES);
        long dataSize = clause.pad() + objects.position() + clause.filler();
        WriteCommand.Header header = clause.header();
        out.putInt(clause.command().code());
        new TransactionData(
                        Integer.toUnsignedLong(header.handle()),
                        0,
                        (int) header.code(),
                        header.flags(),
                        header.pid(),
                        header.uid(),
                        dataSize,
                        offsetsSize,
                        exchange.place(data(dataSize)),
                        exchange.place(offsets(sent, offsetsSize)))
                .write(out);
        if (clause.command().size() > TransactionData.BYTES) {
            out.putLong(Objects.requireNonNullElse(clause.extraSize(), extraSize));
        }
    }

    /** A descriptor array lies inside an earlier buffer, so all are filled before any is sent. */
    private void fillExtras() {
        long index = 0;
        for (DataObject item : clause.objects()) {
            if (item instanceof DataObject.Pointer pointer) {
                extraSize += (pointer.length() + 7) & ~7L;
                if (fits(pointer.length()) && fits(extraSize)) {
                    extras.put(index, fill(ExchangeEncoder.allocate((int) pointer.length()), index));
                }
            } else if (item instanceof DataObject.FileArray array) {
                fillArray(array, extras.get(array.parent()));
            }
            index++;
        }
    }

    private void fillArray(DataObject.FileArray array, @Nullable ByteBuffer parent) {
        long at = array.parentOffset();
        if (parent != null
                && at >= 0
                && at <= parent.limit() - (long) Integer.BYTES * array.names().size()) {
            parent.position((int) at);
            array.names().forEach(name -> parent.putInt(exchange.open(name)));
        }
    }

    private void writeObject(DataObject item) {
        long index = offsets.size();
        offsets.add(clause.pad() + objects.position());
        if (item instanceof DataObject.Flat flat) {
            objects.putInt(flat.type() == null ? UNKNOWN_TYPE : flat.type().tag())
                    .putInt(flat.flags());
            objects.putLong(flat.value()).putLong(flat.cookie());
        } else if (item instanceof DataObject.File file) {
            objects.putInt(ObjectType.FD.tag())
                    .putInt(0)
                    .putLong(exchange.open(file.name()))
                    .putLong(0);
        } else if (item instanceof DataObject.Pointer pointer) {
            objects.putInt(ObjectType.PTR.tag()).putInt(pointer.hasParent() ? BufferObject.HAS_PARENT : 0);
            objects.putLong(exchange.place(extras.get(index))).putLong(pointer.length());
            objects.putLong(pointer.parent()).putLong(pointer.parentOffset());
        } else if (item instanceof DataObject.FileArray array) {
            objects.putInt(ObjectType.FDA.tag()).putInt(0).putLong(array.names().size());
            objects.putLong(array.parent()).putLong(array.parentOffset());
        }
    }

    private @Nullable ByteBuffer data(long size) {
        if (!fits(clause.pad()) || !fits(clause.filler()) || !fits(size)) {
            return null;
        }
        ByteBuffer data = ExchangeEncoder.allocate((int) size).position((int) clause.pad());
        return fill(data.put(objects.flip()), clause.header().code());
    }

    private static @Nullable ByteBuffer offsets(List<Long> values, long size) {
        if (!fits(size)) {
            return null;
        }
        ByteBuffer bytes = ExchangeEncoder.allocate(Math.max((int) size, values.size() * Long.BYTES));
        values.forEach(bytes::putLong);
        return bytes;
    }

    private static ByteBuffer fill(ByteBuffer bytes, long seed) {
        byte[] array = bytes.array();
        int value = (int) Long.remainderUnsigned(seed, FILLER_PERIOD);
        for (int at = bytes.position(); at < array.length; at++) {
            array[at] = (byte) value;
            value = value == FILLER_PERIOD - 1 ? 0 : value + 1;
        }
        return bytes;
    }

    private static boolean fits(long size) {
        return size >= 0 && size <= MessageLayout.MAX_REGION;
    }
}
