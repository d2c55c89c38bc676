package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.transport.Transport;

class MixedTransportTest extends TransportContract {
    @Override
    Transport transportOf(int pid) {
        return pid == 1000 ? Transport.SHARED_MEMORY : Transport.TCP;
    }
}
