package com.android.internal.os;

import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;
import org.jspecify.annotations.Nullable;

/** What Android's own programs use to reach the context manager and to serve. */
public final class BinderInternal {
    private BinderInternal() {}

    /** The service manager, by the name that it gives itself: unlike a bare handle 0, that can be linked and sent. */
    public static @Nullable IBinder getContextObject() {
        return ServiceManager.checkService("manager");
    }

    public static void joinThreadPool() {
        Binder.joinThreadPool();
    }
}
