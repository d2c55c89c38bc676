package android.os;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;

/** The way to the service manager's own interface, which has more than {@link ServiceManager} offers. */
public final class ServiceManagerNative {
    private static final Set<String> NATIVE_ONLY =
            Set.of("unregisterForNotifications", "registerClientCallback", "tryUnregisterService");

    private ServiceManagerNative() {}

    /**
     * As on Android, the methods that only native code uses throw {@link RemoteException} here. They work through
     * {@code IServiceManager.Stub.asInterface}.
     *
     * @param manager what {@code BinderInternal.getContextObject()} returned
     */
    public static IServiceManager asInterface(IBinder manager) {
        IServiceManager whole = IServiceManager.Stub.asInterface(manager);
        InvocationHandler filter = (proxy, method, arguments) -> {
            if (NATIVE_ONLY.contains(method.getName())) {
                throw new RemoteException("ServiceManagerNative does not offer " + method.getName());
            }
            try {
                return method.invoke(whole, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        };
        return (IServiceManager) Proxy.newProxyInstance(
                IServiceManager.class.getClassLoader(), new Class<?>[] {IServiceManager.class}, filter);
    }
}
