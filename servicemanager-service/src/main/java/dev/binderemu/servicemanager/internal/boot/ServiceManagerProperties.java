package dev.binderemu.servicemanager.internal.boot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code binder.servicemanager}.
 *
 * @param appsMayRegister whether an app's uid may take a name that is free or its own. False is Android's rule.
 * @param declared the names, as {@code package.IInterface/instance}, that a VINTF manifest would list
 * @param driver the driver's {@code HOST:PORT}, if it is not where the device's folder says
 * @param sslBundle the bundle that trusts the driver's certificate, if the driver uses TLS
 */
@ConfigurationProperties("binder.servicemanager")
record ServiceManagerProperties(
        @DefaultValue("true") boolean appsMayRegister,
        @DefaultValue List<String> declared,
        @Nullable String driver,
        @Nullable String sslBundle) {}
