package dev.binderemu.starter.internal.contract;

import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;
import dev.binderemu.starter.BinderCallException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** What all of the starter's proxies share. Each is an {@link IInterface}, and Object's methods make no call. */
public abstract class ProxyHandler implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    protected abstract IBinder binder() throws RemoteException;

    /** Two proxies are equal if this is. */
    protected abstract Object identity();

    protected abstract @Nullable Object call(Object proxy, Method method, @Nullable Object[] arguments)
            throws Throwable;

    public final Object implement(Class<?> type) {
        ClassLoader loader = PlainContract.isOfJdk(type) ? IInterface.class.getClassLoader() : type.getClassLoader();
        Class<?>[] interfaces = IInterface.class.isAssignableFrom(type)
                ? new Class<?>[] {type}
                : new Class<?>[] {type, IInterface.class};
        return Proxy.newProxyInstance(loader, interfaces, this);
    }

    static boolean isProxy(Object object) {
        return handlerOf(object) != null;
    }

    private static @Nullable ProxyHandler handlerOf(@Nullable Object object) {
        return object instanceof Proxy && Proxy.getInvocationHandler(object) instanceof ProxyHandler handler
                ? handler
                : null;
    }

    static boolean isAnsweredByProxy(Method method) {
        return ReflectionUtils.isEqualsMethod(method)
                || ReflectionUtils.isHashCodeMethod(method)
                || ReflectionUtils.isToStringMethod(method)
                || (method.getName().equals("asBinder") && method.getParameterCount() == 0);
    }

    @Override
    public final @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
            throws Throwable {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        try {
            return isAnsweredByProxy(method) ? answer(method, arguments) : call(proxy, method, arguments);
        } catch (RemoteException e) {
            return fail(method, asDeclared(method, e));
        } catch (RuntimeException e) {
            return fail(method, e);
        }
    }

    /** A method with a future reports every failure through it, unless it is the caller's own default method. */
    private static Object fail(Method method, Exception failure) throws Exception {
        Class<?> result = method.getReturnType();
        boolean future = result == CompletableFuture.class || result == CompletionStage.class;
        if (future && (!method.isDefault() || RemoteMethod.isAnnotated(method))) {
            return CompletableFuture.failedFuture(failure);
        }
        throw failure;
    }

    static Exception asDeclared(Method method, RemoteException failure) {
        if (ReflectionUtils.declaresException(method, failure.getClass())) {
            return failure;
        }
        String reason = failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
        return new BinderCallException(RemoteMethod.describe(method) + " failed: " + reason, failure);
    }

    private Object answer(Method method, @Nullable Object[] arguments) throws RemoteException {
        return switch (method.getName()) {
            case "equals" -> {
                ProxyHandler other = handlerOf(arguments[0]);
                yield other != null && other.identity().equals(identity());
            }
            case "hashCode" -> identity().hashCode();
            case "toString" -> toString();
            default -> binder();
        };
    }
}
