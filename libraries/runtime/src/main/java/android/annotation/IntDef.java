package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Lists the constants that an int may be. */
@Retention(RetentionPolicy.SOURCE)
public @interface IntDef {
    String[] prefix() default {};

    String[] suffix() default {};

    int[] value() default {};

    boolean flag() default false;
}
