package dev.binderemu.cli.internal;

import dev.binderemu.cli.internal.device.DeviceLock;
import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A device as a command sees it: from outside, through its folder, and as root. */
public record RunningDevice(DeviceHome home, DeviceSecret secret) {
    private static final int TIMEOUT_MILLIS = 30_000;

    /** The device that BINDER_HOME names. */
    public static RunningDevice locate() throws IOException {
        return at(DeviceHome.locate());
    }

    public static RunningDevice at(DeviceHome home) throws IOException {
        // The ports in a crashed device's records may be another device's by now.
        long crashed = DeviceLock.holder(home)
                .filter(holder -> !holder.alive())
                .map(DeviceLock.Holder::pid)
                .orElse(-1L);
        if (home.services().stream().allMatch(service -> service.hostPid() == crashed)) {
            throw notRunning(home);
        }
        DeviceSecret secret = home.secret()
                .orElseThrow(() -> new CommandFailure(
                        "Cannot read the secret in " + home.path() + ". Run this as the user who started the device."));
        return new RunningDevice(home, secret);
    }

    public static CommandFailure notRunning(DeviceHome home) {
        return new CommandFailure(
                "The device in " + home.path() + " is not running. Start it with 'binder up --detach'.");
    }

    public List<ServiceRecord> drivers() {
        return home.services().stream()
                .filter(service -> service.kind() == ServiceRecord.Kind.DRIVER)
                .toList();
    }

    public ServiceRecord driver(String context) {
        return home.find(ServiceRecord.Kind.DRIVER, context).orElseThrow(() -> {
            String known = drivers().stream().map(ServiceRecord::context).collect(Collectors.joining(", "));
            return new CommandFailure("The device has no context '" + context + "'. Choose one of: " + known + ".");
        });
    }

    /** Makes this command a process of the device. */
    public Credential rootCredential() {
        return secret.issue(new Identity(home.nextPid(), 0, Identity.ROOT));
    }

    /** A process of the device for this command, on one context. Closing it is its death. */
    public ProcessState join(String name, String context) {
        ProcessState process = ProcessState.builder()
                .home(home.path())
                .credential(rootCredential().token())
                .name(name)
                .defaultContext(context)
                .build();
        process.context().open();
        return process;
    }

    public ZygoteClient zygote() throws IOException {
        Endpoint zygote = home.find(ServiceRecord.Kind.ZYGOTE, "")
                .map(ServiceRecord::rsocket)
                .orElseThrow(() -> new CommandFailure("The device in " + home.path()
                        + " has no zygote. Wait until it has started, or start one with 'binder serve zygote'."));
        try {
            return ZygoteClient.connect(zygote, secret);
        } catch (SocketException e) {
            throw notRunning(home);
        }
    }

    public DriverStatus status(ServiceRecord driver) throws IOException {
        return json(driver, "GET", "/status", DriverStatus.class);
    }

    public <T> T json(ServiceRecord service, String method, String path, Class<T> type) throws IOException {
        try (InputStream body = request(service, method, path)) {
            return JsonMapper.shared().readValue(body.readAllBytes(), type);
        }
    }

    /** The text of one of a service's HTTP pages. */
    public String get(ServiceRecord service, String path) throws IOException {
        try (InputStream body = request(service, "GET", path)) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The body of the response, as it arrives. A response that is an error becomes a {@link CommandFailure}. */
    public InputStream request(ServiceRecord service, String method, String path) throws IOException {
        return request(service, method, path, null);
    }

    public void post(ServiceRecord service, String path, String text) throws IOException {
        request(service, "POST", path, text).close();
    }

    private InputStream request(ServiceRecord service, String method, String path, @Nullable String text)
            throws IOException {
        if (service.http() == null) {
            throw new CommandFailure(
                    "The service on " + service.context() + " has no HTTP port yet. Wait until it has started.");
        }
        URI page = service.http().resolve(path);
        HttpURLConnection http = (HttpURLConnection) page.toURL().openConnection(Proxy.NO_PROXY);
        CertificatePin pin = service.httpPin();
        if (pin != null && http instanceof HttpsURLConnection https) {
            https.setSSLSocketFactory(pin.sslContext().getSocketFactory());
        }
        http.setRequestMethod(method);
        http.setRequestProperty("Authorization", "Bearer " + secret.reveal());
        http.setRequestProperty("Accept", "*/*");
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        try {
            if (text != null) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", "text/plain; charset=utf-8");
                http.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            }
            if (http.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw refusal(http);
            }
            return http.getInputStream();
        } catch (SocketException e) {
            throw notRunning(home);
        }
    }

    /** A service that does not know the secret is another device's, on the port of one that crashed. */
    private CommandFailure refusal(HttpURLConnection http) throws IOException {
        if (http.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return notRunning(home);
        }
        try (InputStream body = http.getErrorStream()) {
            String why = body == null ? "" : new String(body.readAllBytes(), StandardCharsets.UTF_8).strip();
            return new CommandFailure(
                    why.isEmpty() ? http.getURL() + " answered " + http.getResponseCode() + "." : why);
        }
    }
}
