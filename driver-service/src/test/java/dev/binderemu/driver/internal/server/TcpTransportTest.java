package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.transport.Transport;

class TcpTransportTest extends TransportContract {
    @Override
    Transport transportOf(int pid) {
        return Transport.TCP;
    }
}
