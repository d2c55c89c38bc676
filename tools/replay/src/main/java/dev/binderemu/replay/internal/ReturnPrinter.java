package dev.binderemu.replay.internal;

import static java.util.Objects.requireNonNull;

import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import dev.binderemu.protocol.internal.wire.MessageReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Prints the response to a {@code BINDER_WRITE_READ}: how much was written, and a line for each return. */
final class ReturnPrinter {
    private ReturnPrinter() {}

    static String print(MessageReader response) {
        ByteBuffer struct = response.argument();
        if (struct.limit() < WriteRead.BYTES) {
            return " wrote=0";
        }
        StringBuilder text = new StringBuilder(" wrote=" + struct.getLong(WriteRead.WRITE_CONSUMED));
        int length = (int) struct.getLong(WriteRead.READ_CONSUMED);
        ByteBuffer in = requireNonNull(response.memory(struct.getLong(WriteRead.READ_BUFFER), length));
        while (in.hasRemaining()) {
            Return code = requireNonNull(Return.of(in.getInt()));
            ByteBuffer argument = in.slice(in.position(), code.size()).order(ByteOrder.LITTLE_ENDIAN);
            in.position(in.position() + code.size());
            text.append("\n    ").append(code).append(argument(code, argument, response));
        }
        return text.toString();
    }

    private static String argument(Return code, ByteBuffer in, MessageReader response) {
        return switch (code) {
            case BR_DEAD_BINDER, BR_CLEAR_DEATH_NOTIFICATION_DONE, BR_CLEAR_FREEZE_NOTIFICATION_DONE ->
                " 0x%x".formatted(in.getLong());
            case BR_INCREFS, BR_ACQUIRE, BR_RELEASE, BR_DECREFS -> " 0x%x 0x%x".formatted(in.getLong(), in.getLong());
            case BR_FROZEN_BINDER -> " 0x%x frozen=%s".formatted(in.getLong(), in.getInt());
            case BR_TRANSACTION, BR_REPLY -> new TransactionPrinter(response, TransactionData.read(in)).print();
            case BR_TRANSACTION_SEC_CTX -> {
                TransactionPrinter transaction = new TransactionPrinter(response, TransactionData.read(in));
                yield transaction.print() + transaction.securityContext(in.getLong());
            }
            default -> "";
        };
    }
}
