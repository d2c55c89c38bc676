package dev.binderemu.starter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets only some uids call a service or one of its methods. Any other gets a {@link SecurityException}, and the method
 * does not run. Root is not special. A method's rule replaces that of its class, interface or {@code @Bean} method.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AllowedUids {
    int[] value() default {};

    /** The name of a property that lists further uids. It must be set. */
    String property() default "";
}
