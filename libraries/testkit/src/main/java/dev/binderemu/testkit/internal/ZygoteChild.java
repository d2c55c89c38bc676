package dev.binderemu.testkit.internal;

import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;

/** An app of a zygote in any JVM, or a native program. What the zygote refuses is a {@code ZygoteException}. */
public interface ZygoteChild {
    AppInfo info();

    /** All that is kept. */
    OutputSlice output();

    /** Returns when the JVM is gone, and at once if it was already. */
    void kill();

    void freeze();

    void thaw();
}
