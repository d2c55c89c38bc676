package dev.binderemu.support.internal.net;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.IdentityCipherSuiteFilter;
import io.netty.handler.ssl.JdkSslContext;
import io.netty.handler.ssl.SslContext;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The JDK's TLS, in the form that Netty takes. */
public final class NettyTls {
    private NettyTls() {}

    /** Null for the ciphers or the protocols leaves the JDK's. */
    public static SslContext serving(SSLContext tls, String @Nullable [] ciphers, String @Nullable [] protocols) {
        return wrap(tls, false, ciphers, protocols);
    }

    public static SslContext trusting(CertificatePin pin) {
        return wrap(pin.sslContext(), true, null, null);
    }

    private static SslContext wrap(
            SSLContext tls, boolean client, String @Nullable [] ciphers, String @Nullable [] protocols) {
        return new JdkSslContext(
                tls,
                client,
                ciphers == null ? null : List.of(ciphers),
                IdentityCipherSuiteFilter.INSTANCE,
                ApplicationProtocolConfig.DISABLED,
                ClientAuth.NONE,
                protocols,
                false);
    }
}
