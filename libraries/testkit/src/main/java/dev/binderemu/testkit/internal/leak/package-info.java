/** The check for leaked buffers and references. */
@NullMarked
package dev.binderemu.testkit.internal.leak;

import org.jspecify.annotations.NullMarked;
