package dev.binderemu.robolectric.internal.bridge;

/** What Android's native code gives every process, whether or not it has joined a device. */
public interface NativeRuntime {
    NativeParcel newParcel();

    NativeFiles files();

    /** Whether this thread serves a call from another process. The next four methods are only for such a thread. */
    boolean isServing();

    int callingPid();

    int callingUid();

    long clearCallingIdentity();

    void restoreCallingIdentity(long token);
}
