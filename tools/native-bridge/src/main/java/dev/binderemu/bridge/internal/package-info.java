/** Runs a native program on a device. */
@NullMarked
package dev.binderemu.bridge.internal;

import org.jspecify.annotations.NullMarked;
