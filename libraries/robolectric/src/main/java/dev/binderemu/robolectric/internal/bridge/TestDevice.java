package dev.binderemu.robolectric.internal.bridge;

/** The device of one run of one test, with the app installed. */
public interface TestDevice extends AutoCloseable {
    AppProcess mainProcess();

    /** The testkit's {@code BinderDevice}, which the sandbox knows and the runner does not. */
    Object device();

    /** The testkit's {@code InstalledApp}. */
    Object app();

    /** Whether the device is busy with starting one of the app's JVMs. */
    boolean isLaunching();

    /** Kills the app's process with this pid, if it has a remote one. */
    void killRemote(int pid);

    /** What helps to understand a failure. It may be empty. */
    String report();

    @Override
    void close();
}
