/** What stands behind a test's device. */
@NullMarked
package dev.binderemu.testkit.internal;

import org.jspecify.annotations.NullMarked;
