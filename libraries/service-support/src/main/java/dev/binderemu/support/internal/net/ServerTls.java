package dev.binderemu.support.internal.net;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import io.netty.handler.ssl.SslContext;

/** What a port is secured with, and the pin by which the device's folder tells its clients so. */
public record ServerTls(SslContext context, CertificatePin pin) {}
