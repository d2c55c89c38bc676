package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.host.ClientAuthenticator;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.FormFields;

final class DirectBackend implements ReplayBackend {
    private final DeviceSecret secret = DeviceSecret.generate();
    private final DriverHost host =
            new DriverHost(CONTEXT, new ClientAuthenticator(secret, null), Limits.DEFAULT, null, new StoppedClock());

    @Override
    public DriverHost host() {
        return host;
    }

    @Override
    public DriverChannel connect(Identity identity) {
        return new DirectChannel(
                host,
                new FormFields()
                        .with(FormFields.CREDENTIAL, secret.issue(identity).token()));
    }

    @Override
    public void close() {
        host.close();
    }
}
