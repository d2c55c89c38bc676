package dev.binderemu.driverclient.internal.connection;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The requests of one connection that wait for their responses, by stream id. Thread-safe. */
final class OpenStreams {
    private final IntUnaryOperator nextId;
    private final AtomicInteger lastId = new AtomicInteger(-1);
    private final Map<Integer, CompletableFuture<ByteBuffer>> waiting = new ConcurrentHashMap<>();

    OpenStreams(IntUnaryOperator nextId) {
        this.nextId = nextId;
    }

    /** Returns the stream's id. Once the ids have started again, those that are still in use are skipped. */
    int open(CompletableFuture<ByteBuffer> response) {
        int id;
        do {
            id = lastId.updateAndGet(nextId);
        } while (waiting.putIfAbsent(id, response) != null);
        return id;
    }

    @Nullable
    CompletableFuture<ByteBuffer> find(int id) {
        return waiting.get(id);
    }

    void close(int id) {
        waiting.remove(id);
    }

    void failAll(IOException reason) {
        waiting.values().forEach(response -> response.completeExceptionally(reason));
    }
}
