package dev.binderemu.bridge.internal.process;

/** The program could not be started. The message is one line for the user. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    LaunchException(String message, int status) {
        super(message);
        this.status = status;
    }

    /** The exit status that a shell would give. */
    public int status() {
        return status;
    }
}
