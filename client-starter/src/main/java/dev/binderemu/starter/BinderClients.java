package dev.binderemu.starter;

import org.springframework.core.ResolvableType;

/** Makes the proxies that {@link BinderClient} injects. Use it for a name that is known only at run time. */
@FunctionalInterface
public interface BinderClients {
    /**
     * Returns at once, whether or not the service is there. The name is watched from now on.
     *
     * @param context the context's name, or empty for the application's default one
     * @param type an interface, with its type arguments if it has any
     * @throws IllegalArgumentException if the name is not valid, or the interface cannot be called across processes
     */
    Object proxy(String context, String name, ResolvableType type);

    default <T> T proxy(String context, String name, Class<T> type) {
        return type.cast(proxy(context, name, ResolvableType.forClass(type)));
    }

    default <T> T proxy(String name, Class<T> type) {
        return proxy("", name, type);
    }
}
