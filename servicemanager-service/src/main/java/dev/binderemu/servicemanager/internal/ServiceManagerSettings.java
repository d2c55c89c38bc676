package dev.binderemu.servicemanager.internal;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * How one service manager runs.
 *
 * @param driver where its driver listens, if not where the device's folder says
 * @param silenceTimeout after which it and its driver take each other for dead, if not as for any other process
 * @param appsMayRegister whether an app's uid may take a name that is free or its own. On Android it may take none.
 * @param declared the names, as {@code package.IInterface/instance} or {@code package@1.0::IInterface/instance},
 *     that a VINTF manifest would list
 * @param clientCheckInterval how often the clients of lazy services are counted
 */
public record ServiceManagerSettings(
        String context,
        DeviceHome home,
        @Nullable Endpoint driver,
        @Nullable SSLContext tls,
        @Nullable Duration silenceTimeout,
        boolean appsMayRegister,
        List<String> declared,
        Duration clientCheckInterval) {
    public static final Duration ANDROID_CLIENT_CHECK_INTERVAL = Duration.ofSeconds(5);

    public ServiceManagerSettings {
        declared = List.copyOf(declared);
        for (String name : declared) {
            int slash = name.indexOf('/');
            boolean valid = ServiceNames.isValid(name) || HidlName.parse(name).isValid();
            if (!valid || slash <= 0 || slash == name.length() - 1) {
                throw new IllegalArgumentException(
                        "a declared name looks like package.IInterface/instance, which '" + name + "' does not");
            }
        }
    }

    public static ServiceManagerSettings of(String context, DeviceHome home) {
        return new ServiceManagerSettings(
                context, home, null, null, null, true, List.of(), ANDROID_CLIENT_CHECK_INTERVAL);
    }

    public ServiceManagerSettings withAppsMayRegister(boolean allowed) {
        return new ServiceManagerSettings(
                context, home, driver, tls, silenceTimeout, allowed, declared, clientCheckInterval);
    }

    public ServiceManagerSettings withDeclared(List<String> names) {
        return new ServiceManagerSettings(
                context, home, driver, tls, silenceTimeout, appsMayRegister, names, clientCheckInterval);
    }

    public ServiceManagerSettings withClientCheckInterval(Duration interval) {
        return new ServiceManagerSettings(
                context, home, driver, tls, silenceTimeout, appsMayRegister, declared, interval);
    }
}
