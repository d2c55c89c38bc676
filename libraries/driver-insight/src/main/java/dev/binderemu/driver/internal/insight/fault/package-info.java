/** Failures that root asks for. */
@NullMarked
package dev.binderemu.driver.internal.insight.fault;

import org.jspecify.annotations.NullMarked;
