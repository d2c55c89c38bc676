package dev.binderemu.bridge.internal.device;

import dev.binderemu.bridge.internal.linux.RemoteMemory;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * As much of a write buffer as one request can carry.
 *
 * @param commands the bytes from {@code write_consumed} on, which end before a bad page at the latest
 */
record CommandBatch(long address, ByteBuffer commands, List<TransactionParts> transactions) {
    private static final int MAX_COMMAND_BYTES = 32 << 10;
    private static final Set<Command> SENDS =
            Set.of(Command.BC_TRANSACTION, Command.BC_REPLY, Command.BC_TRANSACTION_SG, Command.BC_REPLY_SG);

    static CommandBatch read(RemoteMemory memory, long address, long length) {
        boolean capped = length < 0 || length > MAX_COMMAND_BYTES;
        ByteBuffer in = memory.readSome(address, capped ? MAX_COMMAND_BYTES : length);
        List<TransactionParts> transactions = new ArrayList<>(1);
        long bytes = 0;
        int parts = 0;
        int end = 0;
        for (Command command = wholeAt(in, end); command != null; command = wholeAt(in, end)) {
            if (SENDS.contains(command)) {
                TransactionParts next =
                        TransactionParts.of(TransactionData.read(in.position(end + Integer.BYTES)), memory);
                bytes += next.bytes();
                parts += next.count();
                if (bytes > MessageLayout.MAX_REGION || parts > TransactionParts.MAX_PARTS) {
                    break;
                }
                transactions.add(next);
            }
            end += Integer.BYTES + command.size();
        }
        // What is no whole command goes alone, for the driver to refuse.
        return new CommandBatch(address, in.slice(0, end == 0 ? in.capacity() : end), transactions);
    }

    private static @Nullable Command wholeAt(ByteBuffer in, int at) {
        int left = in.capacity() - at - Integer.BYTES;
        Command command = left < 0 ? null : Command.of(in.getInt(at));
        return command != null && command.size() <= left ? command : null;
    }

    int length() {
        return commands.capacity();
    }

    /** A piece with a bad page is left out, which to the driver is a fault. */
    void addMemory(MessageWriter request, RemoteMemory memory) {
        request.add(Section.MEMORY, address, commands, 0, length());
        for (TransactionParts transaction : transactions) {
            for (TransactionParts.Piece piece : transaction.pieces()) {
                ByteBuffer bytes = memory.view(piece.address(), piece.length());
                if (bytes.capacity() == piece.length()) {
                    request.add(Section.MEMORY, piece.address(), bytes, 0, bytes.capacity());
                }
            }
        }
    }
}
