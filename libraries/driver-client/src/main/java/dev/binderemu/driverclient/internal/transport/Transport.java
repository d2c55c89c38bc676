package dev.binderemu.driverclient.internal.transport;

/** How a thread's frames reach the driver. */
public enum Transport {
    TCP,
    SHARED_MEMORY
}
