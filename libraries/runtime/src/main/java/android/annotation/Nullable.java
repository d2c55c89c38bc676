package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** May be null. */
@Retention(RetentionPolicy.SOURCE)
public @interface Nullable {}
