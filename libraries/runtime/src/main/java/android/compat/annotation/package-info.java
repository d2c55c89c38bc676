/** An annotation that generated stubs may carry. */
@NullMarked
package android.compat.annotation;

import org.jspecify.annotations.NullMarked;
