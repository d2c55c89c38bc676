/** Puts into words why a call has failed. */
@NullMarked
package dev.binderemu.driver.internal.insight.failure;

import org.jspecify.annotations.NullMarked;
