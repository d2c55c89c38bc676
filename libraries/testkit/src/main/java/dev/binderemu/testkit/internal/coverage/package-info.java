/** Counts forked processes in JaCoCo's coverage. */
@NullMarked
package dev.binderemu.testkit.internal.coverage;

import org.jspecify.annotations.NullMarked;
