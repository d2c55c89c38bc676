package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Never null. */
@Retention(RetentionPolicy.SOURCE)
public @interface NonNull {}
