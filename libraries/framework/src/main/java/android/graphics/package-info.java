/** The geometry that an Intent carries, and a placeholder for Bitmap. */
@NullUnmarked
package android.graphics;

import org.jspecify.annotations.NullUnmarked;
