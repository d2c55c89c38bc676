package dev.binderemu.driver.internal.host;

import dev.binderemu.driverclient.internal.transport.Transport;

/** A process that has the device open, as {@code binder status} and {@code binder ps} show it. */
public record ProcessStatus(int pid, int uid, String label, String name, Transport transport, int connections) {}
