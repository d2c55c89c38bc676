package dev.binderemu.robolectric.internal.bridge;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One process of the app, as its sandbox sees the device. An Intent travels in a Parcel, in Android 14's layout. */
public interface AppProcess {
    int pid();

    int uid();

    String name();

    /** From now on, the activity manager may ask for services. */
    void attach(ServiceHost host);

    /** For one context. */
    Connections newConnections();

    /** Returns the service's flattened name, or null if there is no such service. */
    @Nullable
    String startService(NativeParcel intent, boolean foreground);

    boolean stopService(NativeParcel intent);

    boolean stopSelf(int service, int startId);

    void setForeground(int service, boolean foreground);

    boolean hasPermission(String permission, int uid);

    @Nullable
    BridgedBinder checkService(String name);

    void addService(String name, BridgedBinder service);

    /** As {@code Process.killProcess} with its own pid. */
    void kill();

    /** The connections that one context has bound. */
    interface Connections {
        boolean bind(
                NativeParcel intent, Connection connection, long flags, Executor executor, @Nullable String instance);

        void unbind(Connection connection);

        void unbindLeaked(String owner);
    }

    /** A {@code ServiceConnection}, with flattened names. Those that stand for the same one are equal. */
    interface Connection {
        void connected(String name, BridgedBinder service);

        void disconnected(String name);

        void bindingDied(String name);

        void nullBinding(String name);
    }
}
