package dev.binderemu.driverclient.internal.home;

import java.net.InetSocketAddress;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Where a service listens.
 *
 * @param pin present if it is known to speak TLS
 */
public record Endpoint(String host, int port, @Nullable CertificatePin pin) {
    public static final String LOOPBACK = "127.0.0.1";

    public Endpoint {
        if (host.isBlank() || port < 1 || port > 0xffff) {
            throw new IllegalArgumentException("'" + host + ":" + port + "' needs a host and a port from 1 to 65535");
        }
    }

    public Endpoint(String host, int port) {
        this(host, port, null);
    }

    /** Reads {@code HOST:PORT}, with an IPv6 address in brackets. */
    public static Endpoint parse(String text) {
        String trimmed = text.strip();
        int colon = trimmed.lastIndexOf(':');
        try {
            int port = Integer.parseInt(trimmed.substring(colon + 1));
            String host = trimmed.substring(0, Math.max(colon, 0));
            boolean bracketed = host.startsWith("[") && host.endsWith("]");
            return new Endpoint(bracketed ? host.substring(1, host.length() - 1) : host, port);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not HOST:PORT", e);
        }
    }

    Endpoint pinned(@Nullable CertificatePin to) {
        return new Endpoint(host, port, to);
    }

    /** The TLS that its pin calls for, or null for none. */
    public @Nullable SSLContext tls() {
        return pin == null ? null : pin.sslContext();
    }

    public InetSocketAddress resolve() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
