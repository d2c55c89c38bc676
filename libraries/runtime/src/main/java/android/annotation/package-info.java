/** Annotations that Android code commonly carries. They only need to compile. */
@NullMarked
package android.annotation;

import org.jspecify.annotations.NullMarked;
