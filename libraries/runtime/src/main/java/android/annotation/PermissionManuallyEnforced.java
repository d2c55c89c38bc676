package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A method that checks its caller itself. */
@Retention(RetentionPolicy.SOURCE)
public @interface PermissionManuallyEnforced {}
