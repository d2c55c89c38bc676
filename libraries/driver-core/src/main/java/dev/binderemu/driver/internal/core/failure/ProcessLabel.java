package dev.binderemu.driver.internal.core.failure;

/** A process, as an explanation names it. It outlives the process. */
public record ProcessLabel(int pid, String name) {
    @Override
    public String toString() {
        return name.isEmpty() ? "process " + pid : "process " + pid + " (" + name + ")";
    }
}
