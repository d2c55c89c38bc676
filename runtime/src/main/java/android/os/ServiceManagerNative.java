package android.os;

/** The way to the service manager's own interface, which has more than {@link ServiceManager} offers. */
public final class ServiceManagerNative {
    private ServiceManagerNative() {}

    /** @param manager what {@code BinderInternal.getContextObject()} returned */
    public static IServiceManager asInterface(IBinder manager) {
        return IServiceManager.Stub.asInterface(manager);
    }
}
