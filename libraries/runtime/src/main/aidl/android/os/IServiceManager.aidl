package android.os;

import android.os.ConnectionInfo;
import android.os.IClientCallback;
import android.os.IServiceCallback;
import android.os.ServiceDebugInfo;

/** What answers on handle 0. The order of the methods gives Android 14's transaction codes. */
interface IServiceManager {
    const int DUMP_FLAG_PRIORITY_CRITICAL = 1;
    const int DUMP_FLAG_PRIORITY_HIGH = 2;
    const int DUMP_FLAG_PRIORITY_NORMAL = 4;
    const int DUMP_FLAG_PRIORITY_DEFAULT = 8;
    const int DUMP_FLAG_PRIORITY_ALL = 15;
    const int DUMP_FLAG_PROTO = 16;

    /** Answers at once, with null for a name that has no service. */
    @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable")
    @nullable IBinder getService(String name);

    /** Answers at once, with null for a name that has no service. */
    @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable")
    @nullable IBinder checkService(String name);

    /** Gives a name a service, in place of any that it had. */
    void addService(String name, IBinder service, boolean allowIsolated, int dumpPriority);

    /** The sorted names of the services that have one of these priorities. */
    String[] listServices(int dumpPriority);

    /** The callback hears of the service that the name has now, and of each that it gets later. */
    void registerForNotifications(String name, IServiceCallback callback);

    void unregisterForNotifications(String name, IServiceCallback callback);

    boolean isDeclared(String name);

    String[] getDeclaredInstances(String iface);

    @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable")
    @nullable String updatableViaApex(String name);

    String[] getUpdatableNames(String apexName);

    @JavaPassthrough(annotation="@org.jspecify.annotations.Nullable")
    @nullable ConnectionInfo getConnectionInfo(String name);

    /** Lets a lazy service hear when it gains its first client and loses its last. */
    void registerClientCallback(String name, IBinder service, IClientCallback callback);

    /** Removes a lazy service, unless it has clients. */
    void tryUnregisterService(String name, IBinder service);

    ServiceDebugInfo[] getServiceDebugInfo();
}
