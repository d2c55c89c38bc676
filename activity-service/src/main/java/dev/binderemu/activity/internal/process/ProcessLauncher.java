package dev.binderemu.activity.internal.process;

import java.io.IOException;
import java.util.List;

/** Starts apps' processes. It is called on a background thread, and may take its time. */
public interface ProcessLauncher {
    /** @throws IOException with the reason, if the process cannot start */
    Launched launch(ProcessStart start) throws IOException;

    /** The living processes of a uid that the device has started and can kill, whoever asked for them. */
    default List<DeviceApp> appsOf(int uid) {
        return List.of();
    }

    /** @param strict whether it was started in strict mode */
    record DeviceApp(int pid, String name, boolean strict, Runnable kill) {}

    /** No launch follows, so whatever was kept for one can go. */
    default void managerStopped() {}

    /** A process that was started, and that may or may not have attached. */
    interface Launched {
        int pid();

        boolean isAlive();

        /** Returns when the process is gone. */
        void kill();
    }
}
