package dev.binderemu.cli.internal;

import dev.binderemu.protocol.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A device as a command sees it: from outside, through its folder, and as root. */
public record RunningDevice(DeviceHome home, DeviceSecret secret) {
    private static final int TIMEOUT_MILLIS = 30_000;

    /** The device that BINDER_HOME names. */
    public static RunningDevice locate() {
        return at(DeviceHome.locate());
    }

    public static RunningDevice at(DeviceHome home) {
        if (home.services().isEmpty()) {
            throw notRunning(home);
        }
        DeviceSecret secret = home.secret()
                .orElseThrow(() -> new Failure(
                        "Cannot read the secret in " + home.path() + ". Run this as the user who started the device."));
        return new RunningDevice(home, secret);
    }

    private static Failure notRunning(DeviceHome home) {
        return new Failure("The device in " + home.path() + " is not running. Start it with 'binder up --detach'.");
    }

    public List<ServiceRecord> drivers() {
        return home.services().stream()
                .filter(service -> service.kind() == ServiceRecord.Kind.DRIVER)
                .toList();
    }

    public ServiceRecord driver(String context) {
        return home.find(ServiceRecord.Kind.DRIVER, context).orElseThrow(() -> {
            String known = drivers().stream().map(ServiceRecord::context).collect(Collectors.joining(", "));
            return new Failure("The device has no context '" + context + "'. Choose one of: " + known + ".");
        });
    }

    /** Makes this command a process of the device. */
    public Credential rootCredential() {
        return secret.issue(new Identity(home.nextPid(), 0, Identity.ROOT));
    }

    /** The text of one of a service's HTTP pages. */
    public String get(ServiceRecord service, String path) throws IOException {
        try (InputStream body = request(service, "GET", path)) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The body of the response, as it arrives. A response that is an error becomes a {@link Failure}. */
    public InputStream request(ServiceRecord service, String method, String path) throws IOException {
        URI page = Objects.requireNonNull(service.http(), "the service has no HTTP port")
                .resolve(path);
        HttpURLConnection http = (HttpURLConnection) page.toURL().openConnection(Proxy.NO_PROXY);
        http.setRequestMethod(method);
        http.setRequestProperty("Authorization", "Bearer " + secret.reveal());
        http.setRequestProperty("Accept", "*/*");
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        try {
            if (http.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw refusal(http);
            }
            return http.getInputStream();
        } catch (SocketException e) {
            throw notRunning(home);
        }
    }

    /** A service that does not know the secret is another device's, on the port of one that crashed. */
    private Failure refusal(HttpURLConnection http) throws IOException {
        if (http.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return notRunning(home);
        }
        try (InputStream body = http.getErrorStream()) {
            String why = body == null ? "" : new String(body.readAllBytes(), StandardCharsets.UTF_8).strip();
            return new Failure(why.isEmpty() ? http.getURL() + " answered " + http.getResponseCode() + "." : why);
        }
    }
}
