/** Placeholders for types that the SDK's signatures name. */
@NullUnmarked
package android.graphics.drawable;

import org.jspecify.annotations.NullUnmarked;
