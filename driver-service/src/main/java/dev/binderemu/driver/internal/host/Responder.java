package dev.binderemu.driver.internal.host;

import dev.binderemu.protocol.internal.wire.MessageWriter;

/** Where one request's response goes. It is called under the host's lock, on any thread, and must not block. */
public interface Responder {
    MessageWriter writer();

    /** Sends what was written. Called once, when the core is at rest, so it may enter the host again. */
    void send();
}
