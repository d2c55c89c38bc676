package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.host.Admission;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.Fields;

final class DirectBackend implements Backend {
    private final DeviceSecret secret = DeviceSecret.generate();
    private final DriverHost host =
            new DriverHost(CONTEXT, new Admission(secret, null), Limits.DEFAULT, null, new StoppedClock());

    @Override
    public DriverHost host() {
        return host;
    }

    @Override
    public Channel connect(Identity identity) {
        return new DirectChannel(
                host,
                new Fields().with(Fields.CREDENTIAL, secret.issue(identity).token()));
    }

    @Override
    public void close() {
        host.close();
    }
}
