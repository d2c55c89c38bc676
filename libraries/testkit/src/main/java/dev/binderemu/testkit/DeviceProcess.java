package dev.binderemu.testkit;

/** A process that a test has started on its device. Any thread may use it. */
public sealed interface DeviceProcess permits SimulatedProcess, ForkedProcess {
    /** Its pid on the device, which is the host's only for a native program. */
    int pid();

    int uid();

    String name();

    boolean isAlive();

    /**
     * Ends it without warning, also if it is frozen. On return the drivers have dealt with the death: calls to it fail,
     * its names are gone, and death notices are on their way. Killing a dead process does nothing.
     */
    void kill();

    /**
     * Freezes it, as Android does with a cached app: synchronous calls to it fail, and one-way calls wait.
     *
     * @throws IllegalStateException if it is dead, or in a call that does not end within two seconds
     */
    void freeze();

    /** @throws IllegalStateException if it is dead */
    void thaw();
}
