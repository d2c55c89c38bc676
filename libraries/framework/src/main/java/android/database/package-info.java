/** The types that a content provider's signatures name. */
@NullUnmarked
package android.database;

import org.jspecify.annotations.NullUnmarked;
