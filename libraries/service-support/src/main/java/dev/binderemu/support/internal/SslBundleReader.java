package dev.binderemu.support.internal;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.support.internal.net.NettyTls;
import dev.binderemu.support.internal.net.ServerTls;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.boot.ssl.SslOptions;
import org.springframework.context.ApplicationContext;

/** The SSL bundles on a service's ports, and what its clients need to know of them. Null stands for no TLS. */
public final class SslBundleReader {
    private static final String RSOCKET = "spring.rsocket.server.ssl.";

    private SslBundleReader() {}

    /** @throws IllegalStateException if TLS was asked for in another way, which would leave the port without it */
    public static @Nullable ServerTls rsocketTls(ApplicationContext service) {
        SslBundle bundle = bundle(service, RSOCKET + "bundle");
        for (String other : List.of(RSOCKET + "key-store", RSOCKET + "certificate")) {
            if (bundle == null && service.getEnvironment().containsProperty(other)) {
                throw new IllegalStateException(other + " is not supported. Set " + RSOCKET + "bundle.");
            }
        }
        if (!service.getEnvironment()
                .getProperty(RSOCKET + "client-auth", "none")
                .equalsIgnoreCase("none")) {
            throw new IllegalStateException(
                    RSOCKET + "client-auth is not supported. Clients show a credential or the device's secret.");
        }
        return bundle == null ? null : tlsOf(bundle);
    }

    public static ServerTls tlsOf(SslBundle bundle) {
        SslOptions options = bundle.getOptions();
        return new ServerTls(
                NettyTls.serving(bundle.createSslContext(), options.getCiphers(), options.getEnabledProtocols()),
                pinOf(bundle));
    }

    public static @Nullable CertificatePin ofRSocket(ApplicationContext service) {
        return pinOn(service, RSOCKET + "bundle");
    }

    static @Nullable CertificatePin ofHttp(ApplicationContext service) {
        return pinOn(service, "server.ssl.bundle");
    }

    private static @Nullable CertificatePin pinOn(ApplicationContext service, String setting) {
        SslBundle bundle = bundle(service, setting);
        return bundle == null ? null : pinOf(bundle);
    }

    private static @Nullable SslBundle bundle(ApplicationContext service, String setting) {
        String name = service.getEnvironment().getProperty(setting);
        if (name == null) {
            return null;
        }
        SslBundle bundle = service.getBean(SslBundles.class).getBundle(name);
        if (bundle.getStores().getKeyStore() == null) {
            throw new IllegalStateException("the SSL bundle '" + name + "' in " + setting + " has no key store");
        }
        return bundle;
    }

    private static CertificatePin pinOf(SslBundle bundle) {
        KeyStore keys = Objects.requireNonNull(bundle.getStores().getKeyStore());
        try {
            List<Certificate> certificates = new ArrayList<>();
            for (String alias : Collections.list(keys.aliases())) {
                if (keys.isKeyEntry(alias)) {
                    certificates.add(keys.getCertificate(alias));
                }
            }
            return CertificatePin.of(certificates);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the key store of an SSL bundle cannot be read", e);
        }
    }
}
