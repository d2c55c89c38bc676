package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A method that anyone may call. */
@Retention(RetentionPolicy.SOURCE)
public @interface RequiresNoPermission {}
