package dev.binderemu.starter;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.service.connection.ConnectionDetails;
import org.springframework.boot.ssl.SslBundle;

/**
 * Which device the application joins, and as whom. A bean of this type takes the place of the properties that say
 * so. With nothing overridden, the application is a guest of the local device.
 */
public interface BinderConnectionDetails extends ConnectionDetails {
    /** The device's folder, in which drivers without an endpoint are looked up. */
    default @Nullable Path getHome() {
        return null;
    }

    /** Where drivers listen, as {@code HOST:PORT}, by the name of their context. */
    default Map<String, String> getEndpoints() {
        return Map.of();
    }

    /** The token that gives the application its pid and uid, or null for a guest. */
    default @Nullable String getCredential() {
        return null;
    }

    /** The trust material for drivers that speak TLS, or null for none. */
    default @Nullable SslBundle getSslBundle() {
        return null;
    }
}
