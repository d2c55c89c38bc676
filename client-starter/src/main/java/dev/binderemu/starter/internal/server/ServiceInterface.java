package dev.binderemu.starter.internal.server;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import dev.binderemu.starter.internal.contract.AidlContract;
import dev.binderemu.starter.internal.contract.PlainContract;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Decides which of a bean's interfaces is the service. */
final class ServiceInterface {
    private static final List<String> FRAMEWORKS = List.of("org.springframework.", "jakarta.", "android.os.IBinder");

    private ServiceInterface() {}

    /**
     * @param declared the result type of the bean's {@code @Bean} method, or else its class
     * @param chosen the annotation's {@code type}
     * @return null for a binder that has no interface that is known
     */
    static @Nullable ResolvableType find(Object bean, ResolvableType declared, Class<?> chosen) {
        Class<?> type = chosen != void.class ? chosen : infer(bean, declared.toClass());
        if (type == null) {
            return null;
        }
        if (!type.isInstance(bean)) {
            throw new IllegalArgumentException("it does not implement " + type.getName());
        }
        return type.isAssignableFrom(declared.toClass())
                ? declared.as(type)
                : ResolvableType.forClass(AopTargets.classOf(bean)).as(type);
    }

    private static @Nullable Class<?> infer(Object bean, Class<?> declared) {
        if (declared.isInterface() && declared != IBinder.class && declared != IInterface.class) {
            return declared;
        }
        Class<?> target = AopTargets.classOf(bean);
        Set<Class<?>> all = ClassUtils.getAllInterfacesForClassAsSet(target);
        List<Class<?>> candidates = all.stream().filter(AidlContract::describes).toList();
        if (candidates.isEmpty()) {
            if (Binder.class.isAssignableFrom(target)) {
                return null;
            }
            candidates = all.stream()
                    .filter(type -> isOwn(type) && !isExtended(type, all))
                    .toList();
        }
        if (candidates.isEmpty()) {
            throw new IllegalArgumentException(
                    "it implements no interface of its own. Give it one, or name one with @BinderService(type = ...)");
        }
        if (candidates.size() > 1) {
            throw new IllegalArgumentException("it implements " + ClassUtils.classNamesToString(candidates)
                    + ". Choose one with @BinderService(type = ...)");
        }
        return candidates.get(0);
    }

    private static boolean isOwn(Class<?> type) {
        return !PlainContract.isOfJdk(type) && FRAMEWORKS.stream().noneMatch(type.getName()::startsWith);
    }

    private static boolean isExtended(Class<?> type, Set<Class<?>> all) {
        return all.stream().anyMatch(other -> other != type && type.isAssignableFrom(other));
    }
}
