/** The names that Android's own manifest declares. */
@NullUnmarked
package android;

import org.jspecify.annotations.NullUnmarked;
