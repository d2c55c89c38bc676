/** Finds what is stuck in a whole device, from snapshots of its contexts. */
@NullMarked
package dev.binderemu.driver.internal.insight.why;

import org.jspecify.annotations.NullMarked;
