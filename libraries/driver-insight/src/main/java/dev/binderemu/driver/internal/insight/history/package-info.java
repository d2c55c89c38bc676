/** The latest calls of a context, and their export as a trace. */
@NullMarked
package dev.binderemu.driver.internal.insight.history;

import org.jspecify.annotations.NullMarked;
