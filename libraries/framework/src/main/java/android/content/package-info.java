/** Android's app components, and the values that they exchange. */
@NullUnmarked
package android.content;

import org.jspecify.annotations.NullUnmarked;
