package dev.binderemu.activity.internal.process;

import java.io.IOException;

/** Starts apps' processes. It is called on a background thread, and may take its time. */
public interface ProcessLauncher {
    /** @throws IOException with the reason, if the process cannot start */
    Launched launch(ProcessStart start) throws IOException;

    /** A process that was started, and that may or may not have attached. */
    interface Launched {
        int pid();

        boolean isAlive();

        /** Returns when the process is gone. */
        void kill();
    }
}
