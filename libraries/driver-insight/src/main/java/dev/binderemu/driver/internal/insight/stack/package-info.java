/** Collects the Java stacks of the threads that are in calls. */
@NullMarked
package dev.binderemu.driver.internal.insight.stack;

import org.jspecify.annotations.NullMarked;
