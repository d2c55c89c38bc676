/** Placeholders for types that the SDK's signatures name. */
@NullUnmarked
package android.database.sqlite;

import org.jspecify.annotations.NullUnmarked;
