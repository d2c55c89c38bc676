package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.hidl.HidlToken;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the interface token with which a request begins, to name an object that its owner has not described. */
final class InterfaceTokenReader {
    private static final int HEADER = 8;
    private static final int LENGTH = 12;
    private static final int NAME = 16;
    private static final int SYSTEM = 'S' << 24 | 'Y' << 16 | 'S' << 8 | 'T';
    private static final int VENDOR = 'V' << 24 | 'N' << 16 | 'D' << 8 | 'R';

    private InterfaceTokenReader() {}

    static @Nullable String hidlDescriptor(TransactionData data, Syscall sender) {
        int length = (int) Math.min(data.dataSize(), HidlToken.MAX_BYTES);
        ByteBuffer start = data.dataSize() <= 0 ? null : sender.memory(data.buffer(), length);
        return start == null ? null : HidlToken.read(start, length);
    }

    static @Nullable String descriptor(TransactionData data, Syscall sender) {
        ByteBuffer start = data.dataSize() < NAME ? null : sender.memory(data.buffer(), NAME);
        if (start == null || (start.getInt(HEADER) != SYSTEM && start.getInt(HEADER) != VENDOR)) {
            return null;
        }
        int chars = start.getInt(LENGTH);
        if (chars <= 0
                || chars > InterfaceNames.MAX_NAME_CHARS
                || NAME + (long) Character.BYTES * chars > data.dataSize()) {
            return null;
        }
        ByteBuffer name = sender.memory(data.buffer() + NAME, Character.BYTES * chars);
        return name == null ? null : name.asCharBuffer().toString();
    }
}
