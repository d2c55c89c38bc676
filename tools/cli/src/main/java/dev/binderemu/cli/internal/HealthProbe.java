package dev.binderemu.cli.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/**
 * Exits with 0 if the service on a local HTTP port is healthy. An image need not have curl, and the JDK's HTTP clients
 * take longer to load than all of this takes to run.
 */
public final class HealthProbe {
    private static final int TIMEOUT_MILLIS = 20_000;
    private static final int MAX_RESPONSE_BYTES = 4096;
    private static final String REQUEST = "GET /actuator/health HTTP/1.0\r\nHost: localhost\r\n\r\n";

    private HealthProbe() {}

    public static void main(String[] args) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            int port = Integer.parseInt(args[0]);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), TIMEOUT_MILLIS);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(REQUEST.getBytes(StandardCharsets.US_ASCII));
            String response =
                    new String(socket.getInputStream().readNBytes(MAX_RESPONSE_BYTES), StandardCharsets.UTF_8);
            System.out.println(response);
            System.exit(response.startsWith("200", "HTTP/1.0 ".length()) ? 0 : 1);
        } catch (IOException e) {
            System.out.println(e);
            System.exit(1);
        }
    }
}
