package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The older name of {@link android.compat.annotation.UnsupportedAppUsage}, which Android 10's aidl writes. */
@Retention(RetentionPolicy.SOURCE)
public @interface UnsupportedAppUsage {
    long trackingBug() default 0;

    int maxTargetSdk() default Integer.MAX_VALUE;

    String implicitMember() default "";

    String expectedSignature() default "";

    String overrideSourcePosition() default "";

    String publicAlternatives() default "";
}
