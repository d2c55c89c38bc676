/** The sandbox's side of the bridge. Here, {@code android.*} is Robolectric's. */
@NullMarked
package dev.binderemu.robolectric.internal.sandbox;

import org.jspecify.annotations.NullMarked;
