package dev.binderemu.testkit.internal.docker;

import dev.binderemu.driver.internal.insight.fault.FaultQuery;
import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.why.ContextEvidence;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.testkit.internal.ContextInsight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A context in a container, through its driver's HTTP port. */
record RemoteInsight(Endpoint http, DeviceSecret secret) implements ContextInsight {
    private static final int TIMEOUT_MILLIS = 60_000;

    @Override
    public Moment now() {
        HistoryPage page = ask("GET", "/history", HistoryPage.class);
        return new Moment(page.takenAt(), page.total());
    }

    @Override
    public HistoryPage history() {
        return ask("GET", "/history?payloads=true", HistoryPage.class);
    }

    @Override
    public void supplySignatures(String text) {
        exchange("POST", "/signatures", text);
    }

    @Override
    public ContextEvidence evidence() {
        return ask("GET", "/evidence", ContextEvidence.class);
    }

    @Override
    public List<String> publishedNames() {
        return List.of(ask("GET", "/published", String[].class));
    }

    @Override
    public FaultStatus addFault(FaultSpec spec) {
        return ask("POST", "/faults?" + FaultQuery.of(spec), FaultStatus.class);
    }

    @Override
    public List<FaultStatus> faults() {
        return List.of(ask("GET", "/faults", FaultStatus[].class));
    }

    @Override
    public List<FaultStatus> clearFault(int id) {
        return List.of(ask("DELETE", "/faults?id=" + id, FaultStatus[].class));
    }

    private <T> T ask(String method, String path, Class<T> type) {
        return JsonMapper.shared().readValue(exchange(method, path, null), type);
    }

    private byte[] exchange(String method, String path, @Nullable String text) {
        try {
            HttpURLConnection request = (HttpURLConnection)
                    URI.create("http://" + http + path).toURL().openConnection(Proxy.NO_PROXY);
            request.setRequestMethod(method);
            request.setRequestProperty("Authorization", "Bearer " + secret.reveal());
            request.setRequestProperty("Accept", "*/*");
            request.setConnectTimeout(TIMEOUT_MILLIS);
            request.setReadTimeout(TIMEOUT_MILLIS);
            if (text != null) {
                request.setDoOutput(true);
                request.setRequestProperty("Content-Type", "text/plain; charset=utf-8");
                request.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            }
            if (request.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw refusal(request, path);
            }
            try (InputStream body = request.getInputStream()) {
                return body.readAllBytes();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The container's driver did not answer: " + e.getMessage(), e);
        }
    }

    private static RuntimeException refusal(HttpURLConnection request, String path) throws IOException {
        try (InputStream body = request.getErrorStream()) {
            String why = body == null ? "" : new String(body.readAllBytes(), StandardCharsets.UTF_8).strip();
            return switch (request.getResponseCode()) {
                case HttpURLConnection.HTTP_BAD_REQUEST -> new IllegalArgumentException(why);
                case HttpURLConnection.HTTP_NOT_FOUND ->
                    new IllegalStateException("The container's driver has no " + path + ". Build its image again.");
                default ->
                    new IllegalStateException(
                            "The container's driver answered " + request.getResponseCode() + ": " + why);
            };
        }
    }
}
