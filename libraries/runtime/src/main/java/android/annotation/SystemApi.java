package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Part of the API for system apps. */
@Retention(RetentionPolicy.SOURCE)
public @interface SystemApi {}
