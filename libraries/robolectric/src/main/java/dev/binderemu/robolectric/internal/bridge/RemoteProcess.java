package dev.binderemu.robolectric.internal.bridge;

/** A process of the app that has a JVM to itself. */
public interface RemoteProcess extends AppProcess {
    void reportCrash(String stackTrace);

    /** Leaves the device, and lets the JVM live. */
    void close();
}
