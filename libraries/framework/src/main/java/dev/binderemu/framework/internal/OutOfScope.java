package dev.binderemu.framework.internal;

/** What a member of Android's API throws if it has nothing to do with IPC. */
public final class OutOfScope {
    private OutOfScope() {}

    public static UnsupportedOperationException member(String name) {
        return new UnsupportedOperationException(
                name + " is out of the emulator's scope, which is IPC. Use Robolectric for code that needs it.");
    }
}
