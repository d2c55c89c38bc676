package dev.binderemu.support.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

class HttpLimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "GET / HT", "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf"})
    void aClientThatFallsSilentIsClosedWhereverItStops(String sent) throws IOException {
        DisposableServer server = new HttpLimits(10, Duration.ofMillis(100))
                .apply(HttpServer.create().host("127.0.0.1"))
                .handle((request, response) -> request.receive().then())
                .bindNow();
        try (Socket client = new Socket("127.0.0.1", server.port())) {
            client.setSoTimeout(30_000);
            client.getOutputStream().write(sent.getBytes(US_ASCII));

            assertThat(client.getInputStream().readAllBytes()).asString().doesNotContain(" 200 ");
        } finally {
            server.disposeNow();
        }
    }
}
