package dev.binderemu.driver.internal.core;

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
final class Copy {
    private final BinderThread sender;
    private final Syscall call;
    private final Route route;
    private final Buffer buffer;
    private final Layout layout;

    Copy(BinderThread sender, Syscall call, Route route, Buffer buffer) {
        this.sender = sender;
        this.call = call;
        this.route = route;
        this.buffer = buffer;
        this.layout = buffer.layout;
    }

    void run(TransactionData sent) throws Refusal {
        buffer.write(
                layout.securityContextStart(),
                layout.securityContext(),
                0,
                layout.securityContext().limit());
        ByteBuffer offsets = layout.offsetsSize() == 0 ? null : copyOffsets(sent.offsets());
        if (layout.extraSize() % Long.BYTES != 0) {
            throw Refusal.invalid("The size of the scatter-gather buffers is not a multiple of 8.");
        }
        ByteBuffer data = view(sent.buffer(), (int) layout.dataSize(), "data");
        if (offsets == null) {
            buffer.write(0, data, 0, data.limit());
        } else {
            copyWithObjects(data, offsets);
        }
    }

    private ByteBuffer copyOffsets(long address) throws Refusal {
        int size = (int) layout.offsetsSize();
        ByteBuffer offsets = privateCopy(view(address, size, "offsets"), 0, size);
        buffer.write(layout.offsetsStart(), offsets, 0, size);
        if (size % Long.BYTES != 0) {
            throw Refusal.invalid("The size of the offsets, " + size + ", is not a multiple of 8.");
        }
        return offsets;
    }

    private void copyWithObjects(ByteBuffer data, ByteBuffer offsets) throws Refusal {
        Translator translator = new Translator(sender, call, route, buffer);
        ScatterGather extras = new ScatterGather(call, buffer, translator);
        int copied = 0;
        for (int index = 0; offsets.hasRemaining(); index++) {
            int position = checkOrder(offsets.getLong(), copied, data.limit());
            buffer.write(copied, data, copied, position - copied);
            ObjectType type = typeAt(data, position);
            ByteBuffer object = privateCopy(data, position, type.size()).putInt(FlatObject.TYPE, type.tag());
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
        buffer.write(copied, data, copied, data.limit() - copied);
        extras.copy();
    }

    private static int checkOrder(long position, int copied, int dataSize) throws Refusal {
        if (position < copied || position > dataSize) {
            throw Refusal.malformed(
                    Errno.EFAULT,
                    "The object at offset %s overlaps the one before it, or lies outside the %s bytes of data."
                            .formatted(Long.toUnsignedString(position), dataSize));
        }
        return (int) position;
    }

    private static ObjectType typeAt(ByteBuffer data, int position) throws Refusal {
        int left = data.limit() - position;
        if (position % Integer.BYTES != 0) {
            throw Refusal.invalid("The object at offset " + position + " is not aligned to 4 bytes.");
        }
        ObjectType type = left < Integer.BYTES ? null : ObjectType.of(data.getInt(position));
        if (type == null) {
            throw Refusal.invalid("There is no object of a known type at offset " + position + ".");
        }
        if (type.size() > left) {
            throw Refusal.invalid("The object at offset " + position + " runs past the end of the data.");
        }
        return type;
    }

    private ByteBuffer view(long address, int size, String part) throws Refusal {
        ByteBuffer view = size == 0 ? ByteBuffer.allocate(0) : call.memory(address, size);
        if (view == null) {
            throw Refusal.malformed(Errno.EFAULT, "The sender's memory does not hold the transaction's " + part + ".");
        }
        return view;
    }

    private static ByteBuffer privateCopy(ByteBuffer source, int index, int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN).put(0, source, index, length);
    }
}
