/** The host kernel's facilities, with no knowledge of Binder. */
@NullMarked
package dev.binderemu.bridge.internal.linux;

import org.jspecify.annotations.NullMarked;
