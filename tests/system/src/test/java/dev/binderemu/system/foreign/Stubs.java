package dev.binderemu.system.foreign;

import static net.bytebuddy.matcher.ElementMatchers.isAbstract;

import android.os.IBinder;
import android.os.IInterface;
import java.lang.reflect.InvocationHandler;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.implementation.InvocationHandlerAdapter;

/** Implements the {@code Stub} of an interface that is known only at run time. */
final class Stubs {
    private static final ClassValue<Class<?>> SERVICES = new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> api) {
            return new ByteBuddy()
                    .subclass(stubOf(api))
                    .defineField("handler", InvocationHandler.class, Visibility.PUBLIC)
                    .method(isAbstract())
                    .intercept(InvocationHandlerAdapter.toField("handler"))
                    .make()
                    .load(api.getClassLoader())
                    .getLoaded();
        }
    };

    private Stubs() {}

    static IInterface serve(Class<?> api, InvocationHandler handler) throws ReflectiveOperationException {
        Object service = SERVICES.get(api).getConstructor().newInstance();
        service.getClass().getField("handler").set(service, handler);
        return (IInterface) service;
    }

    static Object asInterface(Class<?> api, IBinder binder) throws ReflectiveOperationException {
        return stubOf(api).getMethod("asInterface", IBinder.class).invoke(null, binder);
    }

    private static Class<?> stubOf(Class<?> api) {
        try {
            return api.getClassLoader().loadClass(api.getName() + "$Stub");
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(api + " has no Stub", e);
        }
    }
}
