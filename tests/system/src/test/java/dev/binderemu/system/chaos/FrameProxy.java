package dev.binderemu.system.chaos;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import dev.binderemu.system.device.Jvm;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Carries one process's frames to one driver over loopback, and can cut a connection in the middle of one. */
final class FrameProxy implements AutoCloseable {
    private static final int PREFIX_BYTES = 3;
    private static final byte[] HALF_A_KEEPALIVE = {0, 0, 14, 0, 0, 0, 0, 0x0c};

    private final ServerSocket listener;
    private final Supplier<Endpoint> driver;
    private final List<Pair> pairs = new CopyOnWriteArrayList<>();
    /** The share of the next frame that gets through, while a cut is wanted. */
    private final AtomicReference<Double> cut = new AtomicReference<>();

    private record Pair(Socket client, Socket driver, CompletableFuture<Void> ended) {}

    FrameProxy(Supplier<Endpoint> driver) {
        this.driver = driver;
        try {
            listener = new ServerSocket(0, 128, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start(this::accept);
    }

    String endpoint() {
        return new Endpoint(listener.getInetAddress().getHostAddress(), listener.getLocalPort()).toString();
    }

    /** Cuts whichever connection carries the next frame, and returns when the process has given up the others. */
    void cutNextFrame(double share) {
        List<Pair> open = List.copyOf(pairs);
        cut.set(share);
        awaitEnd(open);
    }

    /** Leaves both ends of the process's own connection with half a frame, and returns as the other does. */
    void cutOldestConnection() {
        List<Pair> open = List.copyOf(pairs);
        try {
            open.get(0).client().getOutputStream().write(HALF_A_KEEPALIVE);
            open.get(0).driver().getOutputStream().write(HALF_A_KEEPALIVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        end(open.get(0));
        awaitEnd(open);
    }

    private static void awaitEnd(List<Pair> open) {
        CompletableFuture.allOf(open.stream().map(Pair::ended).toArray(CompletableFuture<?>[]::new))
                .orTimeout(Jvm.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                connect(new Pair(listener.accept(), new Socket(), new CompletableFuture<>()));
            } catch (IOException e) {
                // The listener was closed.
            }
        }
    }

    private void connect(Pair pair) {
        try {
            pair.driver().connect(driver.get().resolve());
            pairs.add(pair);
            start(() -> pump(pair, pair.client(), pair.driver()));
            start(() -> pump(pair, pair.driver(), pair.client()));
        } catch (IOException | NoSuchElementException noDriver) {
            end(pair);
        }
    }

    private void pump(Pair pair, Socket from, Socket to) {
        try {
            to.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(new BufferedInputStream(from.getInputStream()));
            // A thread whose very first frame is cut off fails alone, and that would be no death to wait for.
            to.getOutputStream().write(readFrame(in));
            for (Double share = null; share == null; ) {
                byte[] frame = readFrame(in);
                share = cut.getAndSet(null);
                int length = share == null ? frame.length : 1 + (int) (share * (frame.length - 1));
                to.getOutputStream().write(frame, 0, length);
            }
        } catch (IOException e) {
            // One side hung up, and the other is told below.
        } finally {
            end(pair);
        }
    }

    private static byte[] readFrame(DataInputStream in) throws IOException {
        in.mark(PREFIX_BYTES);
        byte[] frame = new byte[PREFIX_BYTES + (in.readUnsignedByte() << 16 | in.readUnsignedShort())];
        in.reset();
        in.readFully(frame);
        return frame;
    }

    private void end(Pair pair) {
        QuietCloser.close(pair.client());
        QuietCloser.close(pair.driver());
        pairs.remove(pair);
        pair.ended().complete(null);
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "frame-proxy");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        QuietCloser.close(listener);
        pairs.forEach(this::end);
    }
}
