package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The permissions that a method's caller needs. It only marks the method, whose helper in the stub does the check. */
@Retention(RetentionPolicy.SOURCE)
public @interface EnforcePermission {
    String value() default "";

    String[] allOf() default {};

    String[] anyOf() default {};
}
