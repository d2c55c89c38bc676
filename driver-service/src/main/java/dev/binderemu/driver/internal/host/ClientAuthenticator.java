package dev.binderemu.driver.internal.host;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides who a client is.
 *
 * @param guestPids gives each guest its pid, or is null if guests are not let in
 */
public record ClientAuthenticator(
        DeviceSecret secret, @Nullable IntSupplier guestPids) {

    Credential admit(@Nullable String token) {
        if (token != null) {
            return verified(token);
        }
        if (guestPids == null) {
            throw new RequestRefusedException(
                    Errno.EACCES,
                    "this driver lets no guests in: show a credential, or start it with binder.driver.guests=true");
        }
        int pid = guestPids.getAsInt();
        return secret.issue(new Identity(pid, DeviceHome.freshUid(pid), Identity.GUEST));
    }

    private Credential verified(String token) {
        Credential credential;
        try {
            credential = Credential.parse(token);
        } catch (IllegalArgumentException e) {
            throw new RequestRefusedException(Errno.EACCES, "the credential is not in the form that a device issues");
        }
        if (!secret.verify(credential)) {
            throw new RequestRefusedException(Errno.EACCES, "the credential was not issued by this device");
        }
        if (guestPids == null && credential.identity().label().equals(Identity.GUEST)) {
            return admit(null);
        }
        return credential;
    }
}
