package dev.binderemu.zygote.internal;

import dev.binderemu.driverclient.internal.connection.EndingSender;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Tells every driver how an app ends, so that they can explain the calls that this fails. */
public record ExitReporter(DeviceHome home, DeviceSecret secret) {

    public void tell(int pid, ProcessEnding ending, int status) {
        Credential self = secret.issue(new Identity(Zygote.PID, 0, Identity.ZYGOTE));
        try {
            for (ServiceRecord service : home.services()) {
                if (service.kind() == ServiceRecord.Kind.DRIVER && service.rsocket() != null) {
                    tell(service.rsocket(), self, pid, ending, status);
                }
            }
        } catch (UncheckedIOException e) {
            // The device's folder is being removed, and the app must end all the same.
        }
    }

    private static void tell(Endpoint driver, Credential self, int pid, ProcessEnding ending, int status) {
        try {
            EndingSender.tell(driver, self, pid, ending, status);
        } catch (IOException e) {
            // That driver's explanations will say only that the connection ended.
        }
    }
}
