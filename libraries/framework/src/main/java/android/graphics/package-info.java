/** The geometry that an Intent carries. */
@NullUnmarked
package android.graphics;

import org.jspecify.annotations.NullUnmarked;
