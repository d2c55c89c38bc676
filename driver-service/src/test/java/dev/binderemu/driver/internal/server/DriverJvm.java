package dev.binderemu.driver.internal.server;

import static dev.binderemu.driver.internal.server.TestDriver.eventually;

import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The driver's Boot application in a JVM of its own, which ends if its 128 MB of heap run out. */
final class DriverJvm implements AutoCloseable {
    final DeviceHome home;

    private final Path log;
    private final Process jvm;
    private final ServiceRecord record;
    private final HttpClient http = HttpClient.newHttpClient();

    DriverJvm(Path folder, String... settings) throws IOException {
        home = new DeviceHome(folder.resolve("home"));
        log = folder.resolve("driver.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                DriverServiceApplication.class.getName(),
                "--binder.home=" + home.path(),
                "--binder.driver.shared-memory-path=" + folder,
                "--binder.random-ports=true"));
        command.addAll(List.of(settings));
        jvm = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            record = eventually().until(this::readyRecord, Optional::isPresent).orElseThrow();
        } catch (RuntimeException e) {
            close();
            throw new IOException("The driver did not start: " + log(), e);
        }
    }

    private Optional<ServiceRecord> readyRecord() {
        return home.find(ServiceRecord.Kind.DRIVER, "binder").filter(found -> found.http() != null);
    }

    Endpoint endpoint() {
        return record.rsocket();
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(record.http().resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Asks twice, since the sockets' buffers could hold one answer. */
    Socket askWithoutReading(String path) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(
                new InetSocketAddress(record.http().getHost(), record.http().getPort()));
        String request = "GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
        socket.getOutputStream().write(request.repeat(2).getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        jvm.destroyForcibly().onExit().join();
    }
}
