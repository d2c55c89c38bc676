package dev.binderemu.driver.internal.depot;

import dev.binderemu.driver.internal.host.UnixSocketAcceptor;
import dev.binderemu.driverclient.internal.descriptor.DepotMessage;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.support.internal.net.DescriptorReserve;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One thread that serves the depot's Unix socket. It loads no native code before the first client comes. */
public final class DepotServer implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(DepotServer.class);
    private static final int BACKLOG = 128;

    private final DescriptorDepot depot;
    private final int maxConnections;
    private final ServerSocketChannel listener;
    private final Selector selector;
    private final Set<DepotConnection> connections = new HashSet<>();
    private final CompletableFuture<@Nullable Void> stopped = new CompletableFuture<>();
    private volatile boolean running = true;

    private DepotServer(DescriptorDepot depot, int maxConnections, ServerSocketChannel listener) throws IOException {
        this.depot = depot;
        this.maxConnections = maxConnections;
        this.listener = listener;
        this.selector = Selector.open();
        listener.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
    }

    public static DepotServer start(DescriptorDepot depot, Path socket, int maxConnections) throws IOException {
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            listener.bind(UnixDomainSocketAddress.of(socket), BACKLOG);
            DepotServer server = new DepotServer(depot, maxConnections, listener);
            Thread thread = new Thread(null, server::run, "binder-driver-depot", 0, false);
            thread.setDaemon(true);
            thread.start();
            depot.setSocket(socket);
            return server;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    private void run() {
        try {
            while (running) {
                selector.select(this::onReady);
            }
        } catch (IOException e) {
            log.error("Descriptors can no longer cross", e);
        } finally {
            depot.setSocket(null);
            connections.forEach(DepotConnection::close);
            QuietCloser.close(listener);
            QuietCloser.close(selector);
            stopped.complete(null);
        }
    }

    private void onReady(SelectionKey key) {
        if (key.attachment() instanceof DepotConnection connection) {
            try {
                connection.serveOne();
            } catch (IOException e) {
                connections.remove(connection);
                connection.close();
            }
        } else {
            accept(key);
        }
    }

    private void accept(SelectionKey key) {
        SocketChannel channel = UnixSocketAcceptor.accept(key);
        if (channel == null) {
            return;
        }
        try {
            channel.configureBlocking(false);
            if (connections.size() >= maxConnections || DescriptorReserve.share() == 0) {
                refuse(channel, DepotMessage.Kind.CROWDED);
                return;
            }
            DepotConnection connection = new DepotConnection(depot, channel);
            channel.register(selector, SelectionKey.OP_READ, connection);
            connections.add(connection);
        } catch (IOException e) {
            log.warn("A process cannot pass descriptors: {}", e.getMessage());
            refuse(channel, DepotMessage.Kind.UNSUPPORTED);
        }
    }

    private static void refuse(SocketChannel channel, DepotMessage.Kind why) {
        try (channel) {
            channel.write(DepotMessage.of(why).bytes());
        } catch (IOException e) {
            // The client has left already.
        }
    }

    @Override
    public void close() {
        running = false;
        selector.wakeup();
        stopped.join();
    }
}
