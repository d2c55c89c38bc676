package dev.binderemu.replay.internal.backend;

import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.protocol.internal.identity.Identity;

/** An unused driver named {@code binder}, in which time stands still, and a way to reach it. */
public interface ReplayBackend extends AutoCloseable {
    String CONTEXT = "binder";

    /** Calls the host in this thread, with no socket. */
    static ReplayBackend direct() {
        return new DirectBackend();
    }

    /** Starts a real driver service on a free loopback port, and talks to it with a stock RSocket client. */
    static ReplayBackend rsocket() {
        return new RSocketBackend();
    }

    DriverHost host();

    /** A process's own connection. */
    DriverChannel connect(Identity identity);

    @Override
    void close();
}
