package dev.binderemu.robolectric.internal.bridge;

import org.jspecify.annotations.Nullable;

/** A sandbox's services, by the activity manager's numbers. Only what is passed to {@link #post} calls the other methods. */
public interface ServiceHost {
    /** Has the main thread run this. */
    void post(Runnable work);

    Thread mainThread();

    void create(int service, String className);

    @Nullable
    BridgedBinder bind(int service, NativeParcel intent);

    void rebind(int service, NativeParcel intent);

    boolean unbind(int service, NativeParcel intent);

    int start(int service, @Nullable NativeParcel intent, int flags, int startId);

    void destroy(int service);
}
