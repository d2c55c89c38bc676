package dev.binderemu.testkit.internal;

import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;

/** An app of a zygote, whether that is in this JVM or not. What the zygote refuses is a {@code ZygoteException}. */
public interface ZygoteChild {
    AppInfo info();

    /** All that is kept. */
    OutputSlice output();

    /** Returns when the JVM is gone, and at once if it was already. */
    void kill();

    void freeze();

    void thaw();
}
