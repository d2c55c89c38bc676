/** Placeholders for types that the SDK's signatures name. */
@NullUnmarked
package android.app.admin;

import org.jspecify.annotations.NullUnmarked;
