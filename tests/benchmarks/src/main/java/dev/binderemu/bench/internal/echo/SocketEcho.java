package dev.binderemu.bench.internal.echo;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * A length and the bytes, on blocking sockets with a thread for each. A server that is given another one's address
 * relays to it, which makes the four hops of a Binder call with nothing else: the floor for TCP.
 */
final class SocketEcho implements EchoStack {

    @Override
    public String serve(String via) throws IOException {
        ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        Callable<Echo> next = via.isEmpty() ? () -> payload -> payload : connect(via);
        start(() -> {
            while (true) {
                Wire caller = new Wire(listener.accept());
                Echo echo = next.call();
                start(() -> {
                    while (true) {
                        caller.send(echo.call(caller.receive()));
                    }
                });
            }
        });
        return String.valueOf(listener.getLocalPort());
    }

    @Override
    public Callable<Echo> connect(String address) {
        return () -> {
            Wire server = new Wire(new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address)));
            return payload -> {
                server.send(payload);
                return server.receive();
            };
        };
    }

    /** Runs until its socket ends. */
    private static void start(Callable<?> loop) {
        new Thread(new FutureTask<>(loop)).start();
    }

    private static final class Wire {
        private final Socket socket;
        private final DataInputStream in;
        private ByteBuffer out = ByteBuffer.allocate(0);

        Wire(Socket socket) throws IOException {
            socket.setTcpNoDelay(true);
            this.socket = socket;
            this.in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        }

        void send(byte[] payload) throws IOException {
            if (out.capacity() < Integer.BYTES + payload.length) {
                out = ByteBuffer.allocate(Integer.BYTES + payload.length);
            }
            out.clear().putInt(payload.length).put(payload);
            socket.getOutputStream().write(out.array(), 0, out.position());
        }

        byte[] receive() throws IOException {
            byte[] payload = new byte[in.readInt()];
            in.readFully(payload);
            return payload;
        }
    }
}
