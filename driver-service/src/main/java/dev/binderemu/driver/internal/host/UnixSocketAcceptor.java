package dev.binderemu.driver.internal.host;

import dev.binderemu.support.internal.net.DescriptorReserve;
import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Accepts on a Unix socket. Clients cannot take the last {@link DescriptorReserve}, but other code in this JVM can. The
 * listener then stays ready, so it rests where it would spin.
 */
public final class UnixSocketAcceptor {
    private static final Logger log = LoggerFactory.getLogger(UnixSocketAcceptor.class);

    private UnixSocketAcceptor() {}

    public static @Nullable SocketChannel accept(SelectionKey listener) {
        try {
            SocketChannel accepted = ((ServerSocketChannel) listener.channel()).accept();
            DescriptorReserve.opened();
            return accepted;
        } catch (IOException e) {
            log.warn("New clients wait for a second: {}", e.getMessage());
            listener.interestOps(0);
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> resume(listener));
            return null;
        }
    }

    private static void resume(SelectionKey listener) {
        try {
            listener.interestOps(SelectionKey.OP_ACCEPT).selector().wakeup();
        } catch (CancelledKeyException e) {
            // The driver has stopped meanwhile.
        }
    }
}
