/** Timers for calls. */
@NullMarked
package dev.binderemu.starter.internal.observe;

import org.jspecify.annotations.NullMarked;
