package dev.binderemu.starter.internal.server;

import android.os.Binder;
import dev.binderemu.starter.AllowedUids;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Which uids may call each method of one object, by its {@link AllowedUids}. */
final class UidRules {
    private final @Nullable Set<Integer> general;
    private final Map<Integer, Set<Integer>> byCode = new HashMap<>();
    private final Set<Method> guarded = new HashSet<>();

    /** @param outer the rule on the object's {@code @Bean} method, which replaces that of its class */
    UidRules(
            Class<?> type,
            Map<Integer, Method> methods,
            @Nullable AllowedUids outer,
            Function<String, Set<Integer>> uidsInProperty) {
        AllowedUids rule = outer != null ? outer : AnnotatedElementUtils.findMergedAnnotation(type, AllowedUids.class);
        general = rule == null ? null : uidsOf(rule, uidsInProperty);
        methods.forEach((code, declared) -> {
            Method method = AopUtils.getMostSpecificMethod(declared, type);
            AllowedUids own = AnnotatedElementUtils.findMergedAnnotation(method, AllowedUids.class);
            if (own != null) {
                byCode.put(code, uidsOf(own, uidsInProperty));
                guarded.add(method);
            }
        });
    }

    /** A rule that would guard nothing must not look as if it did. */
    void refuseIdleRules(Class<?> type) {
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
            if (method.isAnnotationPresent(AllowedUids.class)
                    && !guarded.contains(method)
                    && !AnnotatedElementUtils.hasAnnotation(method, Bean.class)
                    && !implementsAnInterface(method, type)) {
                throw new IllegalArgumentException("@AllowedUids has no effect on "
                        + ClassUtils.getQualifiedMethodName(method) + ", which other processes cannot call");
            }
        }
    }

    /** Such a method is guarded wherever the object is passed as that interface. */
    private static boolean implementsAnInterface(Method method, Class<?> type) {
        return !Binder.class.isAssignableFrom(type)
                && ClassUtils.getInterfaceMethodIfPossible(method, type)
                        .getDeclaringClass()
                        .isInterface();
    }

    private static Set<Integer> uidsOf(AllowedUids rule, Function<String, Set<Integer>> uidsInProperty) {
        Set<Integer> uids = new HashSet<>();
        Arrays.stream(rule.value()).forEach(uids::add);
        if (!rule.property().isEmpty()) {
            uids.addAll(uidsInProperty.apply(rule.property()));
        }
        return uids;
    }

    /** @throws SecurityException unless the current caller may make the call */
    void enforce(int code, String service, String method) {
        Set<Integer> allowed = byCode.getOrDefault(code, general);
        if (allowed != null && !allowed.contains(Binder.getCallingUid())) {
            throw new SecurityException("Uid " + Binder.getCallingUid() + " may not call " + method + " of " + service);
        }
    }
}
