package dev.binderemu.activity.internal.process;

/** A kind of component that lives in apps' processes. It is called under the manager's lock. */
public interface ProcessListener {
    /** The process can take calls from now on. */
    void attached(ProcessRecord process);

    /** @param restart false if the process was stopped for good, or could not be started */
    void died(ProcessRecord process, boolean restart);

    /** Whether one of these components keeps the process busy, or waits for it to start. */
    boolean needs(ProcessRecord process);

    /** Its processes are dead by now, and none of its components may come back by itself. */
    void packageStopped(String packageName);
}
