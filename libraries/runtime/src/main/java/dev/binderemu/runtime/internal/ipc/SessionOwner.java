package dev.binderemu.runtime.internal.ipc;

import dev.binderemu.runtime.Binding;
import org.jspecify.annotations.Nullable;

/** What a session needs from the process that opened it. */
public interface SessionOwner extends CallFailureListener {
    /** Binds the current thread to the process, before the process's code runs on it. Null if it is bound already. */
    @Nullable
    Binding enterProcess();

    /** The session ended although the process lives. Called once, when every proxy is dead. */
    void driverLost();

    ProxyCounter proxyCounter();

    /** An injected fault kills the process. */
    void killByFault();
}
