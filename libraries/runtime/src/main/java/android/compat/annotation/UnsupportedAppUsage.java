package android.compat.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A hidden member that apps are known to use. */
@Retention(RetentionPolicy.SOURCE)
public @interface UnsupportedAppUsage {
    long trackingBug() default 0;

    int maxTargetSdk() default Integer.MAX_VALUE;

    String implicitMember() default "";

    String expectedSignature() default "";

    String overrideSourcePosition() default "";

    String publicAlternatives() default "";
}
