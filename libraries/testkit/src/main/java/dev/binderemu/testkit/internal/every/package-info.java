/** Plans and runs the runs of a test that tries every failure, whichever framework reports them. */
@NullMarked
package dev.binderemu.testkit.internal.every;

import org.jspecify.annotations.NullMarked;
