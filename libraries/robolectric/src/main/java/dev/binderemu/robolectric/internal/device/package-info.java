/** The device's side of the bridge. Here, {@code android.*} is the emulator's. */
@NullMarked
package dev.binderemu.robolectric.internal.device;

import org.jspecify.annotations.NullMarked;
