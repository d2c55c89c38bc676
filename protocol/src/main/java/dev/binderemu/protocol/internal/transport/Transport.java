package dev.binderemu.protocol.internal.transport;

/** How a thread's frames reach the driver. */
public enum Transport {
    TCP,
    SHARED_MEMORY
}
