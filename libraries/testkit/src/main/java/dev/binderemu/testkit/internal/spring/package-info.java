/** Joins a Spring test's application to the test's device. Loaded only where Spring is. */
@NullMarked
package dev.binderemu.testkit.internal.spring;

import org.jspecify.annotations.NullMarked;
