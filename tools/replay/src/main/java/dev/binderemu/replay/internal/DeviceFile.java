package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.replay.internal.backend.DriverChannel;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A process's descriptor for the device, which is one connection. */
final class DeviceFile {
    /** Only a broken driver takes this long, as the player never waits for a call that sleeps. */
    private static final long TIMEOUT_SECONDS = 120;

    private final DriverChannel channel;

    DeviceFile(DriverChannel channel) {
        this.channel = channel;
    }

    static MessageWriter request(Op op, int tid) {
        return new MessageWriter(0).request(op, tid, 0);
    }

    CompletableFuture<ByteBuffer> send(MessageWriter request) {
        return channel.send(request.message());
    }

    CompletableFuture<ByteBuffer> ping() {
        return send(request(Op.PING, 0));
    }

    /** For a request that cannot sleep. */
    MessageReader ask(MessageWriter request) {
        return await(send(request));
    }

    static MessageReader await(CompletableFuture<ByteBuffer> response) {
        return new MessageReader()
                .wrap(response.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join());
    }

    /** Returns once the driver has dealt with it, which a closed connection would not tell. */
    void release() {
        ask(request(Op.RELEASE, 0));
        channel.close();
    }
}
