package dev.binderemu.runtime.internal.app;

import dev.binderemu.runtime.ProcessState;

/** What a {@link DeviceWarmUp} plays besides its own calls, from a library that the runtime does not know. */
public interface WarmUpStep {
    WarmUpStep NONE = (server, client) -> {};

    /** Both processes are on the private device, and are closed afterwards. */
    void play(ProcessState server, ProcessState client);
}
