/** The two ways in which a player reaches an unused driver. */
@NullMarked
package dev.binderemu.replay.internal.backend;

import org.jspecify.annotations.NullMarked;
