package dev.binderemu.starter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;
import org.springframework.stereotype.Component;

/**
 * Publishes a bean under a name while the application runs. It goes on a class, which it also makes a component, or
 * on a {@code @Bean} method. The bean is a {@code Binder} such as an AIDL stub, or implements an AIDL interface or a
 * plain one.
 *
 * <p>Calls arrive on pool threads, several at a time. {@code Binder.getCallingUid()} and
 * {@code Binder.getCallingPid()} say who is calling.
 */
@Documented
@Component
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface BinderService {
    /** The same as {@link #name}. */
    @AliasFor("name")
    String value() default "";

    /** 1 to 127 characters of {@code A-Za-z0-9_-./}. It may hold <code>${placeholders}</code>. */
    @AliasFor("value")
    String name() default "";

    /** The context, such as {@code vndbinder}, if not that of {@code binder.context}. It may hold placeholders. */
    String context() default "";

    /** The interface to publish, for a bean that has several. */
    Class<?> type() default void.class;
}
