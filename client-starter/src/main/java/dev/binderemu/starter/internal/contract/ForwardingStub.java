package dev.binderemu.starter.internal.contract;

import android.os.Binder;
import java.lang.reflect.Modifier;
import org.springframework.aop.support.AopUtils;
import org.springframework.cglib.core.SpringNamingPolicy;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.CallbackFilter;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.cglib.proxy.NoOp;

/** Subclasses a generated {@code ServedBinder} for an object that implements its interface but cannot be the stub itself. */
final class ForwardingStub {
    /** One instance, so that a stub class is subclassed only once. */
    private static final CallbackFilter ABSTRACT_METHODS_FIRST =
            method -> Modifier.isAbstract(method.getModifiers()) ? 0 : 1;

    private ForwardingStub() {}

    static Binder create(Class<?> stubType, Object implementation) {
        MethodInterceptor forward = (stub, method, arguments, unused) ->
                AopUtils.invokeJoinpointUsingReflection(implementation, method, arguments);
        Enhancer enhancer = new Enhancer();
        enhancer.setSuperclass(stubType);
        enhancer.setNamingPolicy(SpringNamingPolicy.INSTANCE);
        enhancer.setCallbackFilter(ABSTRACT_METHODS_FIRST);
        enhancer.setCallbacks(new Callback[] {forward, NoOp.INSTANCE});
        return (Binder) enhancer.create();
    }
}
