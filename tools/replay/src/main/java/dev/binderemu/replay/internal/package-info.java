/** Plays scenarios against the driver. It only encodes, decodes and prints. */
@NullMarked
package dev.binderemu.replay.internal;

import org.jspecify.annotations.NullMarked;
