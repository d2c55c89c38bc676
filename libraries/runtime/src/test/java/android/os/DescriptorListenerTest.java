package android.os;

import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_ERROR;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DescriptorListenerTest {
    private final HandlerThread thread = new HandlerThread("listener");
    private final BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();

    @BeforeEach
    void start() {
        thread.start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        thread.quit();
        thread.join();
    }

    @Test
    void aListenerHearsOfInputAndOfTheWritersClosing() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (ParcelFileDescriptor reader = pipe[0]) {
            listenOnce(reader);
            new Handler(thread.getLooper()).post(() -> seen.add(-1));
            assertThat(seen.take()).isEqualTo(-1);

            new FileOutputStream(pipe[1].getFileDescriptor()).write(1);
            assertThat(seen.take()).isEqualTo(EVENT_INPUT);

            pipe[1].close();
            listenOnce(reader);
            assertThat(seen.take()).isEqualTo(EVENT_INPUT | EVENT_ERROR);
        }
    }

    @Test
    void aSocketsDescriptorIsThatOfItsConnection() throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, loopback);
                Socket client = new Socket(loopback, server.getLocalPort());
                Socket accepted = server.accept();
                ParcelFileDescriptor writer = ParcelFileDescriptor.fromSocket(client);
                ParcelFileDescriptor reader = ParcelFileDescriptor.fromSocket(accepted)) {
            listenOnce(reader);
            new FileOutputStream(writer.getFileDescriptor()).write(7);

            assertThat(seen.take()).isEqualTo(EVENT_INPUT);
            assertThat(accepted.getInputStream().read()).isEqualTo(7);
        }
    }

    @Test
    void aDatagramSocketsDescriptorGetsItsPackets() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.connect(socket.getLocalSocketAddress());
            try (ParcelFileDescriptor descriptor = ParcelFileDescriptor.fromDatagramSocket(socket)) {
                listenOnce(descriptor);
                new FileOutputStream(descriptor.getFileDescriptor()).write(7);

                assertThat(seen.take()).isEqualTo(EVENT_INPUT);
            }
        }
    }

    private void listenOnce(ParcelFileDescriptor descriptor) {
        MessageQueue queue = thread.getLooper().getQueue();
        queue.addOnFileDescriptorEventListener(descriptor.getFileDescriptor(), EVENT_INPUT, (fd, events) -> {
            seen.add(events);
            return 0;
        });
    }
}
