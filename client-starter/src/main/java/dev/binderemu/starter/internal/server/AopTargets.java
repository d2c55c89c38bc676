package dev.binderemu.starter.internal.server;

import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;

/** Sees through Spring's AOP proxies. */
final class AopTargets {
    private AopTargets() {}

    /** The object behind all of a bean's proxies, or the last proxy if its target changes from call to call. */
    static Object of(Object bean) {
        Object target = AopProxyUtils.getSingletonTarget(bean);
        return target == null ? bean : of(target);
    }

    static Class<?> classOf(Object bean) {
        return ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(bean));
    }
}
