package dev.binderemu.driverclient.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.driverclient.internal.transport.Frames;
import dev.binderemu.protocol.internal.wire.FormFields;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ProcessConnectionTest {
    private static final int SILENCE_MILLIS = 500;
    private static final int PREFIX_BYTES = 3;

    @Test
    void onlyAKeepAliveThatAsksIsAnsweredAndWithItsData() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                FrameSocket socket = FrameSocket.connect((InetSocketAddress) server.getLocalSocketAddress(), null);
                Socket accepted = server.accept()) {
            new ProcessConnection(socket, null).start(new FormFields());
            InputStream in = accepted.getInputStream();
            in.skipNBytes(ByteBuffer.wrap(in.readNBytes(PREFIX_BYTES)).getShort(1));

            HexFormat hex = HexFormat.of();
            accepted.getOutputStream().write(hex.parseHex("00000f000000000c000000000000000000aa"));
            accepted.getOutputStream().write(hex.parseHex("000010000000000c800000000000000007bbcc"));

            assertThat(hex.formatHex(in.readNBytes(19))).isEqualTo("000010000000000c000000000000000000bbcc");
        }
    }

    @Test
    void aStreamIdThatIsStillInUseIsSkipped() {
        OpenStreams streams = new OpenStreams(previous -> Frames.nextStreamId(previous) % 6);
        CompletableFuture<ByteBuffer> slow = new CompletableFuture<>();
        int first = streams.open(slow);
        streams.close(streams.open(new CompletableFuture<>()));
        streams.close(streams.open(new CompletableFuture<>()));

        assertThat(streams.open(new CompletableFuture<>())).isEqualTo(3);
        assertThat(streams.find(first)).isSameAs(slow);
    }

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
