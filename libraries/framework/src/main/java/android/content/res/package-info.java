/** Descriptors of assets, and the resource types that signatures name. */
@NullUnmarked
package android.content.res;

import org.jspecify.annotations.NullUnmarked;
