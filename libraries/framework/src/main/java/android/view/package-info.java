/** Placeholders for types that the SDK's signatures name. */
@NullUnmarked
package android.view;

import org.jspecify.annotations.NullUnmarked;
