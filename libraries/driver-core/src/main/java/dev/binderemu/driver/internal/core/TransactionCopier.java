package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Copies a transaction into its buffer. Plain data goes straight from the sender's memory to the mapping. The sender
 * can rewrite that memory meanwhile, so offsets and objects are copied out first, and only the copy is judged and sent.
 */
final class TransactionCopier {
    private static final CallerMemory NOTHING = new CallerMemory.Private(ByteBuffer.allocate(0));

    private final BinderThread sender;
    private final Syscall call;
    private final Route route;
    private final Buffer buffer;
    private final BufferLayout layout;
    private final int dataSize;

    TransactionCopier(BinderThread sender, Syscall call, Route route, Buffer buffer) {
        this.sender = sender;
        this.call = call;
        this.route = route;
        this.buffer = buffer;
        this.layout = buffer.layout;
        this.dataSize = (int) layout.dataSize();
    }

    void run(TransactionData sent) throws SendFailure {
        try {
            copy(sent);
        } catch (CallerMemory.Fault fault) {
            throw SendFailure.malformed(Errno.EFAULT, "Memory was taken away while the transaction was being copied.");
        }
    }

    private void copy(TransactionData sent) throws SendFailure {
        buffer.write(
                layout.securityContextStart(),
                layout.securityContext(),
                0,
                layout.securityContext().limit());
        ByteBuffer offsets = layout.offsetsSize() == 0 ? null : copyOffsets(sent.offsets());
        if (layout.extraSize() % Long.BYTES != 0) {
            throw SendFailure.invalid("The size of the scatter-gather buffers is not a multiple of 8.");
        }
        CallerMemory data = region(sent.buffer(), dataSize, "data");
        if (offsets == null) {
            buffer.write(0, data, 0, dataSize);
        } else {
            copyWithObjects(data, offsets);
        }
    }

    private ByteBuffer copyOffsets(long address) throws SendFailure {
        int size = (int) layout.offsetsSize();
        ByteBuffer offsets = region(address, size, "offsets").read(0, size);
        buffer.write(layout.offsetsStart(), offsets, 0, size);
        if (size % Long.BYTES != 0) {
            throw SendFailure.invalid("The size of the offsets, " + size + ", is not a multiple of 8.");
        }
        return offsets;
    }

    private void copyWithObjects(CallerMemory data, ByteBuffer offsets) throws SendFailure {
        ObjectTranslator translator = new ObjectTranslator(sender, call, route, buffer);
        ScatterGather extras = new ScatterGather(call, buffer, translator);
        int copied = 0;
        for (int index = 0; offsets.hasRemaining(); index++) {
            int position = checkOrder(offsets.getLong(), copied);
            buffer.write(copied, data, copied, position - copied);
            ObjectType type = typeAt(data, position);
            ByteBuffer object = writable(data.read(position, type.size())).putInt(FlatObject.TYPE, type.tag());
            switch (type) {
                case BINDER -> translator.local(object, Strength.STRONG);
                case WEAK_BINDER -> translator.local(object, Strength.WEAK);
                case HANDLE -> translator.remote(object, Strength.STRONG);
                case WEAK_HANDLE -> translator.remote(object, Strength.WEAK);
                case FD -> translator.file(object, position);
                case PTR -> extras.addBuffer(object, index, position);
                case FDA -> extras.addFileArray(object);
            }
            buffer.write(position, object, 0, type.size());
            copied = position + type.size();
        }
        buffer.write(copied, data, copied, dataSize - copied);
        extras.copy();
    }

    private int checkOrder(long position, int copied) throws SendFailure {
        if (position < copied || position > dataSize) {
            throw SendFailure.malformed(
                    Errno.EFAULT,
                    "The object at offset %s overlaps the one before it, or lies outside the %s bytes of data."
                            .formatted(Long.toUnsignedString(position), dataSize));
        }
        return (int) position;
    }

    private ObjectType typeAt(CallerMemory data, int position) throws SendFailure {
        int left = dataSize - position;
        if (position % Integer.BYTES != 0) {
            throw SendFailure.invalid("The object at offset " + position + " is not aligned to 4 bytes.");
        }
        ObjectType type = left < Integer.BYTES
                ? null
                : ObjectType.of(data.read(position, Integer.BYTES).getInt(0));
        if (type == null) {
            throw SendFailure.invalid("There is no object of a known type at offset " + position + ".");
        }
        if (type.size() > left) {
            throw SendFailure.invalid("The object at offset " + position + " runs past the end of the data.");
        }
        return type;
    }

    private CallerMemory region(long address, int size, String part) throws SendFailure {
        CallerMemory region = size == 0 ? NOTHING : call.region(address, size);
        if (region == null) {
            throw SendFailure.malformed(
                    Errno.EFAULT, "The sender's memory does not hold the transaction's " + part + ".");
        }
        return region;
    }

    private static ByteBuffer writable(ByteBuffer object) {
        return ByteBuffer.allocate(object.limit())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, object, 0, object.limit());
    }
}
