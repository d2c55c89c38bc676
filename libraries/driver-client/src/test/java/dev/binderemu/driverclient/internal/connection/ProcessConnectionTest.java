package dev.binderemu.driverclient.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.wire.FormFields;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProcessConnectionTest {
    private static final int SILENCE_MILLIS = 500;
    private static final int PREFIX_BYTES = 3;

    @Test
    void neitherSideWaitsLongerThanTheSilenceTimeout() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            FrameSocket socket = FrameSocket.connect((InetSocketAddress) silent.getLocalSocketAddress(), null);
            ProcessConnection connection = new ProcessConnection(socket, Duration.ofMillis(SILENCE_MILLIS));
            connection.start(new FormFields());

            assertThat(connection.ended().join()).hasMessage("the driver has been silent for 500 ms");

            try (Socket accepted = silent.accept()) {
                ByteBuffer sent = ByteBuffer.wrap(accepted.getInputStream().readAllBytes());
                int interval = sent.getInt(PREFIX_BYTES + Frames.HEADER_BYTES + 4);
                int lifetime = sent.getInt(PREFIX_BYTES + Frames.HEADER_BYTES + 8);
                int afterSetup = sent.limit() - PREFIX_BYTES - sent.getShort(1);
                int waits = afterSetup / (PREFIX_BYTES + Frames.keepAlive().length);

                assertThat(waits * interval).as("the client's wait").isEqualTo(SILENCE_MILLIS);
                assertThat(lifetime + interval).as("the driver's longest wait").isEqualTo(SILENCE_MILLIS);
            }
        }
    }
}
