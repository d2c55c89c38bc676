package dev.binderemu.support.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ServiceLauncherTest {
    @TempDir
    static Path folder;

    private static ConfigurableApplicationContext service;

    @SpringBootConfiguration(proxyBeanMethods = false)
    @Import(ServiceConfiguration.class)
    @RestController
    static class Sample {
        @GetMapping("/view")
        Map<String, Integer> view() {
            return Map.of("answer", 42);
        }
    }

    @BeforeAll
    static void startShared() {
        service = start("shared", Map.of());
    }

    @AfterAll
    static void stopShared() {
        service.close();
    }

    @Test
    void answersHealthAndJsonAtTheAddressInItsRecord() throws IOException {
        assertThat(get("shared", "/actuator/health", "Host: localhost")).contains(" 200 ", "\"status\":\"UP\"");
        assertThat(get("shared", "/view", "Host: 127.0.0.1:1", "Origin: http://127.0.0.1:1"))
                .contains(" 200 ", "{\"answer\":42}");
    }

    @Test
    void refusesAForeignHostOrOrigin() throws IOException {
        assertThat(get("shared", "/view", "Host: rebound.example")).contains(" 403 ");
        assertThat(get("shared", "/view", "Host: localhost", "Origin: http://page.example"))
                .contains(" 403 ");
        assertThat(get("shared", "/view", "Host: localhost", "Origin: null")).contains(" 403 ");
    }

    @Test
    void showsNothingElseOfActuator() throws IOException {
        assertThat(get("shared", "/actuator/env", "Host: localhost")).contains(" 404 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binder.address", "server.address"})
    void beyondLoopbackItWantsTheSecretAndItsEndDisturbsNoOtherService(String setting) throws IOException {
        try (ConfigurableApplicationContext open = start("open", Map.of(setting, "0.0.0.0"))) {
            String secret = new DeviceHome(folder).secret().orElseThrow().reveal();

            assertThat(open.isRunning()).isTrue();
            assertThat(get("open", "/view", "Host: localhost")).contains(" 401 ");
            assertThat(get("open", "/view", "Host: localhost", "Authorization: Bearer wrong"))
                    .contains(" 401 ");
            assertThat(get("open", "/view", "Host: localhost", "Authorization: Bearer " + secret))
                    .contains(" 200 ");
            assertThat(get("open", "/actuator/health", "Host: localhost")).contains(" 200 ");
        }
        assertThat(new DeviceHome(folder).find(Kind.DRIVER, "open")).isEmpty();
        assertThat(get("shared", "/view", "Host: localhost")).contains(" 200 ");
    }

    @Test
    void withTooManyConnectionsTheOneThatHasBeenIdleLongestMakesWay() throws IOException {
        List<Socket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < 1024) {
                sockets.add(connect("shared"));
                assertThat(headOn(sockets.get(sockets.size() - 1))).contains(" 403 ");
            }
            headOn(sockets.get(0));

            assertThat(get("shared", "/view", "Host: localhost")).contains(" 200 ");
            assertThat(sockets.get(1).getInputStream().read()).isEqualTo(-1);
            assertThat(headOn(sockets.get(0))).contains(" 403 ");
        } finally {
            sockets.forEach(QuietCloser::close);
        }
    }

    @Test
    void aClientMaySendAFewRequestsAheadOfItsAnswersButNotWithoutEnd() throws IOException {
        String request = "GET /view HTTP/1.1\r\nHost: localhost\r\n\r\n";
        try (Socket modest = connect("shared");
                Socket greedy = connect("shared")) {
            String last = request.replace("Host", "Connection: close\r\nHost");
            modest.getOutputStream().write((request.repeat(5) + last).getBytes(StandardCharsets.UTF_8));
            assertThat(new String(modest.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("answer"))
                    .hasSize(7);

            byte[] many = request.repeat(1000).getBytes(StandardCharsets.UTF_8);
            assertThatThrownBy(() -> {
                        for (int round = 0; round < 1000; round++) {
                            greedy.getOutputStream().write(many);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }

    /** A request that leaves its connection open, and whose answer has no body. */
    private static String headOn(Socket socket) throws IOException {
        socket.getOutputStream().write("HEAD / HTTP/1.1\r\nHost: other\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        BufferedReader lines =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
        return lines.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    @Test
    void aPortInUseGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> start("late", Map.of("server.port", taken.getLocalPort())))
                    .hasMessage("The driver cannot start: port " + taken.getLocalPort()
                            + " is in use. Stop what is using it, or start the device with --random-ports.");
        }
    }

    private static ConfigurableApplicationContext start(String context, Map<String, Object> more) {
        Map<String, Object> settings = new HashMap<>(more);
        settings.putAll(Map.of("binder.home", folder.toString(), "binder.context", context));
        return new ServiceLauncher(Sample.class, Kind.DRIVER).start(settings);
    }

    /** By hand, since Java's HTTP client will not send a Host of the caller's choice. */
    private static String get(String context, String path, String... headers) throws IOException {
        try (Socket socket = connect(context)) {
            String request = "GET " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers);
            socket.getOutputStream()
                    .write((request + "\r\nConnection: close\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Socket connect(String context) throws IOException {
        int port = new DeviceHome(folder)
                .find(Kind.DRIVER, context)
                .orElseThrow()
                .http()
                .getPort();
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(30_000);
        return socket;
    }
}
