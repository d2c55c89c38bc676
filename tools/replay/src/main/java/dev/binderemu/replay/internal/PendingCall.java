package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A system call that has reached the driver, and may be asleep there.
 *
 * @param details what follows the errno when the response is printed
 */
record PendingCall(
        int tid, DeviceFile file, CompletableFuture<ByteBuffer> response, Function<MessageReader, String> details) {

    /** Sends the request, and returns once the driver has run it until it returned or slept. */
    static PendingCall start(int tid, DeviceFile file, MessageWriter request, Function<MessageReader, String> details) {
        CompletableFuture<ByteBuffer> response = file.send(request);
        DeviceFile.await(file.ping());
        return new PendingCall(tid, file, response, details);
    }

    boolean hasReturned() {
        return response.isDone();
    }

    /** A cancelled request gets no response, so what it would have been is asked for. */
    PendingCall interrupt() {
        response.cancel(false);
        return start(tid, file, DeviceFile.request(Op.OUTCOME, tid), details);
    }

    List<String> print() {
        MessageReader message = DeviceFile.await(response);
        String result = message.code() == 0 ? "0" : String.valueOf(Errno.of(message.code()));
        return ("  " + tid + " returns " + result + details.apply(message))
                .lines()
                .toList();
    }

    Optional<String> explanation() {
        return Optional.ofNullable(DeviceFile.await(response).text());
    }
}
