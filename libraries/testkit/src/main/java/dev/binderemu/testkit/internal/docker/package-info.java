/** A device that runs in a container, as seen from the test's JVM. */
@NullMarked
package dev.binderemu.testkit.internal.docker;

import org.jspecify.annotations.NullMarked;
