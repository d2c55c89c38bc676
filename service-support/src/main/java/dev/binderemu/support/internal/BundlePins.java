package dev.binderemu.support.internal;

import dev.binderemu.protocol.internal.home.Pin;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationContext;

/** What a service's clients need to know of the SSL bundles on its ports. */
public final class BundlePins {
    private BundlePins() {}

    /** The pin of the RSocket port, or null if that speaks no TLS. */
    public static @Nullable Pin ofRSocket(ApplicationContext service) {
        return of(service, "spring.rsocket.server.ssl.bundle");
    }

    static @Nullable Pin ofHttp(ApplicationContext service) {
        return of(service, "server.ssl.bundle");
    }

    private static @Nullable Pin of(ApplicationContext service, String setting) {
        String bundle = service.getEnvironment().getProperty(setting);
        if (bundle == null) {
            return null;
        }
        KeyStore keys =
                service.getBean(SslBundles.class).getBundle(bundle).getStores().getKeyStore();
        if (keys == null) {
            throw new IllegalStateException("the SSL bundle '" + bundle + "' in " + setting + " has no key store");
        }
        try {
            List<Certificate> certificates = new ArrayList<>();
            for (String alias : Collections.list(keys.aliases())) {
                if (keys.isKeyEntry(alias)) {
                    certificates.add(keys.getCertificate(alias));
                }
            }
            return Pin.of(certificates);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the SSL bundle '" + bundle + "' cannot be read", e);
        }
    }
}
