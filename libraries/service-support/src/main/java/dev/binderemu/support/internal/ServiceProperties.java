package dev.binderemu.support.internal;

import dev.binderemu.driverclient.internal.home.Endpoint;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code binder} that every service has.
 *
 * @param home the device's folder
 * @param context the context that it serves
 * @param address what its ports bind to
 * @param advertisedHost the name under which the rest of the device reaches it, if that is not its address
 * @param allowedHosts further names that HTTP clients may call it by
 */
@ConfigurationProperties("binder")
public record ServiceProperties(
        @Nullable String home,
        @DefaultValue("binder") String context,
        @DefaultValue(Endpoint.LOOPBACK) InetAddress address,
        @Nullable String advertisedHost,
        @DefaultValue List<String> allowedHosts) {

    /** The host that goes into its record. */
    public String host() {
        if (advertisedHost != null) {
            return advertisedHost;
        }
        return address.isAnyLocalAddress() ? Endpoint.LOOPBACK : address.getHostAddress();
    }
}
