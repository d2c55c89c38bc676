package dev.binderemu.zygote.internal;

import org.jspecify.annotations.Nullable;

/**
 * An app at one moment.
 *
 * @param pid its pid on the device
 * @param hostPid the pid of its JVM on the zygote's host
 * @param exitStatus present once it has exited; 137 if it was killed
 * @param strict what its fork request said about strict mode, if anything
 */
public record AppInfo(
        int pid,
        int uid,
        String name,
        long hostPid,
        State state,
        @Nullable Integer exitStatus,
        @Nullable Boolean strict) {

    /** Where an app is in its life. */
    public enum State {
        RUNNING,
        FROZEN,
        EXITED
    }
}
