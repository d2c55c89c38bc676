package dev.binderemu.protocol.internal.identity;

import java.util.Set;

/**
 * A process as the device knows it.
 *
 * @param label its security context. As under SELinux, the label and not the uid decides what a process may do.
 */
public record Identity(int pid, int uid, String label) {
    public static final String APP = "u:r:untrusted_app:s0";
    public static final String GUEST = "u:r:guest:s0";
    public static final String NATIVE = "u:r:native:s0";
    public static final String NATIVE_MANAGER = "u:r:native_manager:s0";
    public static final String ROOT = "u:r:su:s0";
    public static final String SERVICE_MANAGER = "u:r:servicemanager:s0";
    public static final String SYSTEM_SERVER = "u:r:system_server:s0";
    public static final String ZYGOTE = "u:r:zygote:s0";
    /** What Linux calls every process while no policy is loaded. */
    public static final String UNCONFINED = "kernel";

    private static final Set<String> PRIVILEGED = Set.of(ROOT, SERVICE_MANAGER, ZYGOTE, UNCONFINED, NATIVE_MANAGER);
    private static final int MAX_LABEL_LENGTH = 255;

    public Identity {
        if (pid <= 0 || uid < 0) {
            throw new IllegalArgumentException("a pid is positive and a uid is not negative: " + pid + ", " + uid);
        }
        if (label.isEmpty() || label.length() > MAX_LABEL_LENGTH || label.indexOf(0) >= 0) {
            throw new IllegalArgumentException("a label has 1 to " + MAX_LABEL_LENGTH + " characters, none a NUL");
        }
    }

    /** Whether the process may become a context manager, freeze others, and learn about them. */
    public boolean privileged() {
        return PRIVILEGED.contains(label);
    }
}
